import {
  type CancellationToken,
  CancellationTokenSource,
  Disposable,
  type InlayHint,
  StatusBarAlignment,
  type TextDocument,
  type TextEditor,
  ThemeColor,
  window,
  workspace,
} from 'vscode';
import type { LineSummary } from './protocol';

/** While someone types, only the last text is worth asking about. */
const TYPING_DELAY_MS = 150;

export type LineSource = (editor: TextEditor, token: CancellationToken) => Promise<LineSummary | null>;

/** Shows the current line's pull request at the end of the line and in the status bar. */
export class CurrentLine implements Disposable {
  private readonly decoration = window.createTextEditorDecorationType({
    after: { color: new ThemeColor('editorCodeLens.foreground'), fontStyle: 'italic', margin: '0 0 0 2em' },
  });
  private readonly status = window.createStatusBarItem('linelore.line', StatusBarAlignment.Right, 200);
  private readonly hintedLines = new WeakMap<TextDocument, ReadonlySet<number>>();
  private readonly listeners = Disposable.from(
    window.onDidChangeActiveTextEditor(() => {
      this.moved();
    }),
    window.onDidChangeTextEditorSelection(() => {
      this.moved();
    }),
    workspace.onDidChangeTextDocument(({ document }) => {
      if (document === window.activeTextEditor?.document) {
        this.clear();
        this.refresh(TYPING_DELAY_MS);
      }
    }),
  );
  private cancellation = new CancellationTokenSource();
  private timer?: NodeJS.Timeout;
  private position?: { editor: TextEditor; line: number };

  constructor(private readonly source: LineSource) {
    this.status.name = 'Pull request of the current line';
  }

  /** Asks again about the current line. What is shown stays until the answer comes. */
  refresh(delay = 0): void {
    this.cancel();
    const editor = window.activeTextEditor;
    this.position = editor && { editor, line: editor.selection.active.line };
    if (editor?.document.uri.scheme === 'file') {
      this.timer = setTimeout(() => void this.update(editor, this.cancellation.token), delay);
    }
  }

  /** Takes note of the lines whose pull request an inlay hint names already. */
  setHints(document: TextDocument, hints: readonly InlayHint[]): void {
    this.hintedLines.set(document, new Set(hints.map((hint) => hint.position.line)));
    this.refresh();
  }

  dispose(): void {
    this.cancel();
    Disposable.from(this.listeners, this.decoration, this.status).dispose();
  }

  private moved(): void {
    const editor = window.activeTextEditor;
    if (editor !== this.position?.editor || editor?.selection.active.line !== this.position?.line) {
      this.clear();
      this.refresh();
    }
  }

  private async update(editor: TextEditor, token: CancellationToken): Promise<void> {
    // A request fails only when it is cancelled or the server is gone, which the client reports.
    const summary = await this.source(editor, token).catch(() => null);
    if (token.isCancellationRequested) {
      return;
    }
    if (summary) {
      this.show(editor, summary);
    } else {
      this.clear();
    }
  }

  private show(editor: TextEditor, { label, title, detail, url }: LineSummary): void {
    const line = editor.document.lineAt(editor.selection.active.line);
    const hinted = this.hintedLines.get(editor.document)?.has(line.lineNumber);
    const contentText = hinted ? detail : `${label} ${title} · ${detail}`;
    const range = line.range.with({ start: line.range.end });
    const wanted = workspace.getConfiguration('linelore').get<boolean>('currentLine');
    editor.setDecorations(this.decoration, wanted ? [{ range, renderOptions: { after: { contentText } } }] : []);

    // In the status bar, $(name) would become an icon.
    this.status.text = `$(${url ? 'git-pull-request' : 'git-commit'}) ${`${label} ${title}`.replaceAll('$(', '\\$(')}`;
    this.status.tooltip = detail;
    this.status.command = url ? 'linelore.open' : 'linelore.why';
    this.status.show();
  }

  private clear(): void {
    this.status.hide();
    for (const editor of window.visibleTextEditors) {
      editor.setDecorations(this.decoration, []);
    }
  }

  private cancel(): void {
    clearTimeout(this.timer);
    this.cancellation.cancel();
    this.cancellation = new CancellationTokenSource();
  }
}
