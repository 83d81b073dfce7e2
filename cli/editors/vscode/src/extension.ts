import { type ExtensionContext, commands, window, workspace } from 'vscode';
import { DidChangeConfigurationNotification, type LanguageClient } from 'vscode-languageclient/node';
import { createClient, serverSettings } from './client';
import { askAboutLine, registerCommands } from './commands';
import { CurrentLine } from './currentLine';
import { Installation } from './installation';
import { showError } from './messages';
import { refreshNotification } from './protocol';

/** The running client, or the reason that there is none. */
let client: Promise<LanguageClient> | undefined;

export function activate(context: ExtensionContext): void {
  const log = window.createOutputChannel('linelore', { log: true });
  const running = () => client ?? Promise.reject(new Error('the server has not started'));
  const currentLine = new CurrentLine(async (editor, token) => askAboutLine(await running(), editor, token));

  async function start(): Promise<LanguageClient> {
    const installation = new Installation(context.asAbsolutePath('server'));
    await installation.check();
    const started = createClient(installation, log, (document, hints) => {
      currentLine.setHints(document, hints);
    });
    started.onNotification(refreshNotification, () => {
      currentLine.refresh();
    });
    await started.start();
    return started;
  }

  function restart(): void {
    client = deactivate().then(start);
    client.catch(offerSettings);
    currentLine.refresh();
  }

  context.subscriptions.push(
    log,
    currentLine,
    registerCommands(running),
    workspace.onDidGrantWorkspaceTrust(restart),
    workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration('linelore.home') || change.affectsConfiguration('linelore.javaHome')) {
        restart();
      } else if (change.affectsConfiguration('linelore')) {
        running()
          .then((server) => server.sendNotification(DidChangeConfigurationNotification.type, { settings: serverSettings() }))
          .catch(() => undefined);
        currentLine.refresh();
      }
    }),
  );
  restart();
}

export async function deactivate(): Promise<void> {
  // A client that failed to start has said so, and has nothing to stop.
  await client?.then((running) => running.dispose()).catch(() => undefined);
}

async function offerSettings(error: unknown): Promise<void> {
  if (await showError(error, 'Open Settings')) {
    await commands.executeCommand('workbench.action.openSettings', '@ext:linelore.linelore');
  }
}
