import type { Thresholds } from '@tidemark/dto';
import type { Unit } from '@tidemark/ui';

/** One position along a chart: a stretch of time, or a histogram's bin. */
export interface Slot {
  /** Charts share the hover between slots of the same key. Also sorts and saves the slot. */
  key: string | number;
  label: string;
  tick: string;
  weekend?: boolean;
  unfinished?: boolean;
  /** Marked on the chart, and read out with the slot. */
  notes?: readonly string[];
}

export interface Series {
  name: string;
  /** The main series is filled; a second has an axis of its own; a comparison is dashed. */
  role: 'main' | 'second' | 'comparison';
  unit: Unit;
  values: readonly (number | null)[];
  /** What each value is a share of, if the values are parts of a whole. */
  total?: number;
  /** A comparison's own names for the slots. */
  slotLabels?: readonly string[];
  /** Colours the series good, fair and poor. */
  thresholds?: Thresholds;
  /** A colour token for the series, or one for each bar. */
  color?: string | readonly string[];
}

export interface Plot {
  kind: 'line' | 'bar';
  /** What a slot is: a day, an hour. */
  slotName: string;
  /** Names the horizontal axis, where its ticks do not speak for themselves. */
  axisTitle?: string;
  slots: readonly Slot[];
  /** The main series comes first. */
  series: readonly Series[];
  scale?: 'linear' | 'log2';
}

/** A run of slots, both ends included. */
export interface SlotRange {
  first: number;
  last: number;
}
