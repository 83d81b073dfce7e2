import { window } from 'vscode';

/** Shows an error, and returns the button that was pressed. */
export function showError(error: unknown, ...buttons: string[]): Thenable<string | undefined> {
  const message = error instanceof Error ? error.message : String(error);
  // A notification makes a link of [text](target), and a file's name is somebody else's text.
  return window.showErrorMessage(`linelore: ${message.replaceAll('](', '] (')}.`, ...buttons);
}
