import type { Tone } from '../format/change';
import type { Unit } from '../format/numbers';

export interface Column {
  label: string;
  definition?: string;
  /** Without a unit, a column's cells bring their own text. */
  unit?: Unit;
  /** Narrow tables leave it out. */
  minor?: boolean;
  /** Set where a source cannot sort by it. */
  unsortable?: boolean;
}

export interface Cell {
  /** What is sorted and saved. */
  value: number | string | null;
  text?: string;
  rating?: { tone: Tone; label: string };
}

export interface Row {
  /** Often untrusted text. */
  label: string;
  /** What sorts and is saved in place of the label, such as a date in ISO form. */
  key?: string | number;
  /** A flag, or another sign before the label. */
  sign?: string;
  /** A word after the label, on how the row stands. */
  badge?: { label: string; tone: 'good' | 'fair' | 'poor' | 'muted' };
  /** A colour token for a dot that ties the row to a chart. */
  color?: string;
  /** Its part of the total, where 1 is all. */
  share?: number;
  /** The length of its bar, where rows are ranked by what has no total. */
  size?: number;
  trend?: readonly (number | null)[];
  cells: Cell[];
  /** Filters by the row. */
  filter?: () => void;
  /** A page of the dashboard about the row. */
  route?: string[];
  /** An address elsewhere. It becomes a link only if it is http(s). */
  href?: string;
}

/** The first column is that of the rows' labels; the others match their cells. */
export interface Table {
  columns: Column[];
  rows: Row[];
}

export interface Sort {
  /** An index into the columns. */
  column: number;
  descending: boolean;
}
