import type { EventType } from '@tidemark/dto';
import type { Dimension, TextField } from '@tidemark/query';

/** A test of a column of texts, in dictionary ids. */
export interface IdTest<Name = Dimension | TextField> {
  name: Name;
  ids: ReadonlySet<number>;
  /** Whether the rows with those ids pass, or all others. */
  keeps: boolean;
}

/** Finds the hits that are a step or a goal. */
export interface HitTest extends IdTest {
  type: EventType;
}

export interface CompiledFilter {
  ofSessions: IdTest<Dimension>[];
  ofEvents: IdTest<Dimension>[];
  goals: { anyOf: HitTest[]; keeps: boolean }[];
  /** Leaves out the hits before this instant. */
  since?: number;
}

export const NO_FILTER: CompiledFilter = { ofSessions: [], ofEvents: [], goals: [] };
