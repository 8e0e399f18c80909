import type { ErrorState } from '@tidemark/dto';
import type { Row } from '@tidemark/ui';

/** An open group has none, since that is the usual state. */
export const STATE_BADGES: Partial<Record<ErrorState, Row['badge']>> = {
  REGRESSED: { label: 'Regression', tone: 'poor' },
  RESOLVED: { label: 'Resolved', tone: 'good' },
  IGNORED: { label: 'Ignored', tone: 'muted' },
};

export const STATE_TABS = { open: 'Open', resolved: 'Resolved', ignored: 'Ignored', all: 'All' } as const;
export type StateTab = keyof typeof STATE_TABS;

export const STATES_OF_TAB: Record<StateTab, ErrorState[] | null> = {
  open: ['OPEN', 'REGRESSED'],
  resolved: ['RESOLVED'],
  ignored: ['IGNORED'],
  all: null,
};
