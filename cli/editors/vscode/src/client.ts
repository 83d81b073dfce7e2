import {
  CodeActionTriggerKind,
  type InlayHint,
  type LogOutputChannel,
  type TextDocument,
  Uri,
  commands,
  workspace,
} from 'vscode';
import { LanguageClient, RevealOutputChannelOn } from 'vscode-languageclient/node';
import type { Installation } from './installation';

export function serverSettings(): object {
  return { inlayHints: workspace.getConfiguration('linelore').get('inlayHints') };
}

/** Returns a client for linelore's language server, not yet started. */
export function createClient(
  installation: Installation,
  outputChannel: LogOutputChannel,
  onHints: (document: TextDocument, hints: readonly InlayHint[]) => void,
): LanguageClient {
  // An untrusted folder may bring its own git configuration, which can name programs for git to run.
  const args = ['serve', '--lsp', ...(workspace.isTrusted ? [] : ['--offline'])];
  return new LanguageClient('linelore', () => Promise.resolve(installation.start(args)), {
    documentSelector: [{ scheme: 'file' }],
    outputChannel,
    revealOutputChannelOn: RevealOutputChannelOn.Never,
    initializationOptions: serverSettings,
    middleware: {
      // Every line has these actions, so offering them unasked would light the bulb for good.
      provideCodeActions: (document, range, context, token, next) =>
        context.triggerKind === CodeActionTriggerKind.Invoke ? next(document, range, context, token) : [],
      provideInlayHints: async (document, range, token, next) => {
        const hints = await next(document, range, token);
        if (hints) {
          onHints(document, hints);
        }
        return hints;
      },
      window: {
        showDocument: async (document, token, next) => {
          if (document.external === true) {
            const result = await next(document, token);
            return { success: 'success' in result && result.success };
          }
          await commands.executeCommand('markdown.showPreviewToSide', Uri.parse(document.uri));
          return { success: true };
        },
      },
    },
  });
}
