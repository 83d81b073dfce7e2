// The messages that linelore's language server adds to the protocol.
import {
  NotificationType0,
  RequestType,
  type TextDocumentIdentifier,
  type TextDocumentPositionParams,
} from 'vscode-languageclient/node';

/** A line's pull request, or else its commit. Every member is plain text. */
export interface LineSummary {
  readonly label: string;
  readonly title: string;
  readonly detail: string;
  readonly url?: string;
}

export const lineRequest = new RequestType<TextDocumentPositionParams, LineSummary | null, void>('linelore/line');
export const blamePageRequest = new RequestType<TextDocumentIdentifier, string, void>('linelore/blamePage');
export const refreshNotification = new NotificationType0('$/linelore/refresh');
