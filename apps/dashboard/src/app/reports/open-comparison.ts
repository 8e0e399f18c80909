import { addDays } from '@tidemark/dto';
import { lengthOf } from '../view/ranges';
import type { View } from '../view/view';

/** The comparison that is wanted, unless retention has deleted its sessions, which would fail the whole request. */
export function openComparison(view: View): { previous: boolean; yearEarlier: boolean } {
  const [range, comparison, { closedBefore }] = [view.range(), view.comparison(), view.site()];
  const isOpen = (daysBack: number): boolean => !closedBefore || addDays(range.start, -daysBack) >= closedBefore;
  return {
    previous: comparison === 'previous' && isOpen(lengthOf(range)),
    yearEarlier: comparison === 'year' && isOpen(366),
  };
}
