import { type Dimension, DIMENSIONS } from '@tidemark/dto';
import { NO_TEXT, TextKind } from '@tidemark/events';
import { indexOfDimension, kindOfDimension } from '../sessions/dimensions';
import { FIELD, type Hit, type Session } from '../sessions/session';

/** A grouping whose rows are texts: a dimension, or a field of one type of hit. */
export type TextGrouping =
  Dimension | 'eventName' | 'errorGroup' | 'release' | 'lcpElement' | 'inpElement' | 'clsElement';

export type KeyOf = (hit: Hit, session: Session) => number;

/** The key of the only row of a total. */
export const TOTAL = 0;

const isDimension = (grouping: string): grouping is Dimension => (DIMENSIONS as readonly string[]).includes(grouping);

export function keyReaderOf(grouping: TextGrouping | 'total'): KeyOf {
  if (grouping === 'total') return () => TOTAL;
  if (grouping === 'PAGE') return (hit) => hit.page;
  if (isDimension(grouping)) {
    const index = indexOfDimension(grouping);
    return (_, session) => session.dimensions[index] ?? NO_TEXT;
  }
  const field = FIELD[grouping];
  return (hit) => hit.fields[field] ?? NO_TEXT;
}

export const kindOfGrouping = (grouping: TextGrouping): TextKind =>
  isDimension(grouping) ? kindOfDimension(grouping) : TextKind.label;
