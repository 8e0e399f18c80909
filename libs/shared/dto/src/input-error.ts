/** An error in what someone asked for. Its message is written for them, and safe to show. */
export class InputError extends Error {
  override readonly name = 'InputError';

  constructor(
    message: string,
    /** The invalid argument or form field, where there is just one. */
    readonly field?: string,
  ) {
    super(message);
  }
}
