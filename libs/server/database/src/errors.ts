/** The database is away, full or locked. The same work may succeed later. */
export class DatabaseUnavailableError extends Error {
  override readonly name = 'DatabaseUnavailableError';

  constructor(cause: Error) {
    super(`The database is not available: ${cause.message || codeOf(cause)}`, { cause });
  }
}

/** The driver's code for an error, which TypeORM copies to its own. */
export function codeOf(error: unknown): string {
  return error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : '';
}

/** MySQL gives each table a file, so on a full disk one table may refuse rows while another still has room. */
export const isTableFull = ({ cause }: DatabaseUnavailableError): boolean =>
  ['ER_RECORD_FILE_FULL', 'ER_DISK_FULL'].includes(codeOf(cause));

/** Thrown within a transaction to have it rolled back and run again. */
export class ConflictError extends Error {
  override readonly name = 'ConflictError';
}
