export const DATE_ORDERS = ['dmy', 'mdy', 'ymd'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

export const DECIMAL_MARKS = ['point', 'comma'] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

export type ImportState = 'RUNNING' | 'DONE' | 'FAILED' | 'UNDOING' | 'UNDONE';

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
