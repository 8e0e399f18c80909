/** What someone has decided about an error group. */
export type ErrorDecision = 'OPEN' | 'RESOLVED' | 'IGNORED';

/** A resolved group has regressed once it occurs again. */
export type ErrorState = ErrorDecision | 'REGRESSED';

/** A place in the code as it was written. Lines and columns count from 1. */
export interface OriginalPlace {
  file: string;
  line: number;
  column: number;
  /** The lines around it. Empty if the map does not hold its sources. */
  code: { line: number; text: string }[];
}

export interface StackFrame {
  function: string | undefined;
  file: string;
  line: number | undefined;
  column: number | undefined;
  original: OriginalPlace | undefined;
}

export const SOURCE_MAP_LIMITS = { bytes: 32 * 1024 * 1024, scriptCharacters: 512, perRelease: 5000 } as const;
