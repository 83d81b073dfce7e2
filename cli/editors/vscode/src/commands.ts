import { basename } from 'node:path';
import {
  type CancellationToken,
  Disposable,
  ProgressLocation,
  type TextEditor,
  Uri,
  ViewColumn,
  commands,
  env,
  window,
} from 'vscode';
import { ExecuteCommandRequest, type LanguageClient } from 'vscode-languageclient/node';
import { showError } from './messages';
import { type LineSummary, blamePageRequest, lineRequest } from './protocol';

type Action = (client: LanguageClient, editor: TextEditor, token: CancellationToken) => Promise<unknown>;

/** The page keeps its own styles, and takes only light or dark from the editor. */
const USE_EDITOR_THEME = `<script>
  document.getElementById('_defaultStyles')?.remove();
  document.documentElement.dataset.theme = /light/.test(document.body.className) ? 'light' : 'dark';
</script>`;

const ACTIONS: Readonly<Record<string, Action>> = {
  'linelore.open': openPullRequest,
  'linelore.why': showDocument('linelore.showReasons'),
  'linelore.history': showDocument('linelore.showHistory'),
  'linelore.blame': showBlamePage,
};

/** Registers the commands of the palette. Each acts on the active editor. */
export function registerCommands(client: () => Promise<LanguageClient>): Disposable {
  return Disposable.from(
    ...Object.entries(ACTIONS).map(([name, action]) =>
      commands.registerCommand(name, () => run(action, client).catch(showError)),
    ),
  );
}

export function askAboutLine(
  client: LanguageClient,
  editor: TextEditor,
  token: CancellationToken,
): Promise<LineSummary | null> {
  const position = client.code2ProtocolConverter.asTextDocumentPositionParams(editor.document, editor.selection.active);
  return client.sendRequest(lineRequest, position, token);
}

async function run(action: Action, client: () => Promise<LanguageClient>): Promise<void> {
  const editor = window.activeTextEditor;
  if (editor?.document.uri.scheme !== 'file') {
    throw new Error('open a file of a git repository first');
  }
  await window.withProgress({ location: ProgressLocation.Window, title: 'linelore' }, async (_, token) =>
    action(await client(), editor, token),
  );
}

async function openPullRequest(client: LanguageClient, editor: TextEditor, token: CancellationToken): Promise<void> {
  const url = (await askAboutLine(client, editor, token))?.url;
  if (url === undefined) {
    throw new Error('this line has no pull request with a link; its hover says more');
  }
  await env.openExternal(Uri.parse(url));
}

function showDocument(command: string): Action {
  return (client, { document, selection: { start, end } }, token) => {
    const last = end.character === 0 && end.line > start.line ? end.line : end.line + 1;
    const args = [document.uri.toString(), start.line + 1, last];
    return client.sendRequest(ExecuteCommandRequest.type, { command, arguments: args }, token);
  };
}

/** The page's own content security policy forbids every request, and the panel may read no file. */
async function showBlamePage(client: LanguageClient, { document }: TextEditor, token: CancellationToken): Promise<void> {
  const html = await client.sendRequest(blamePageRequest, { uri: document.uri.toString() }, token);
  const panel = window.createWebviewPanel('linelore.blame', `Blame of ${basename(document.fileName)}`, ViewColumn.Active, {
    enableScripts: true,
    enableFindWidget: true,
    retainContextWhenHidden: true,
    localResourceRoots: [],
  });
  panel.webview.html = html + USE_EDITOR_THEME;
}
