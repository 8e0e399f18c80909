export const IMPORT_STATES = ['RUNNING', 'DONE', 'FAILED', 'UNDOING', 'UNDONE'] as const;
export type ImportState = (typeof IMPORT_STATES)[number];

/** What became of a file's lines, apart from those that were stored. */
export interface ImportOutcome {
  /** Unknown until the file's first lines are read. */
  format?: string;
  repeated: number;
  skipped: { reason: string; count: number }[];
  /** The first few bad lines. */
  faults: { line: number; cause: string }[];
  /** What had to be assumed. */
  notes: string[];
  /** Why the import stopped before the file's end. */
  failure?: string;
}
