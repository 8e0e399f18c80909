/** A report that was stopped or put off. Its message is written for whoever asked, and its code is the API's. */
export class ReportError extends Error {
  override readonly name = 'ReportError';

  constructor(
    readonly code: 'TIMEOUT' | 'CANCELLED' | 'UPGRADING',
    message: string,
  ) {
    super(message);
  }
}
