import type { FunnelStep, Paths, Step } from '@tidemark/dto';
import type { SiteTexts, StepTests } from '../goals/step-tests';
import type { Impact } from '../impact/impact-study';
import type { Sieve } from '../reports/filters';
import { PAGEVIEW, type Session } from '../sessions/session';
import type { Properties, PropertyRequest } from './property-study';

export type StudyRequest =
  | { kind: 'funnel'; steps: Step[] }
  | { kind: 'paths'; page: string; limit: number }
  | { kind: 'impact'; goal?: Step }
  | ({ kind: 'properties' } & PropertyRequest);

export interface StudyResults {
  funnel: FunnelStep[];
  paths: Paths;
  impact: Impact;
  properties: Properties;
}

export interface StudyContext extends SiteTexts {
  sieve: Sieve;
  steps: StepTests;
}

/** What no rollup can answer, since it follows a session's hits in order. It rides on the scan that fills the panels. */
export interface Study<Result = unknown> {
  /** Gets each session that the filters keep, whole. It is called a million times, so it should allocate nothing. */
  take(session: Session): void;
  result(): Promise<Result>;
}

/** Whether the report counts the session: it has a pageview that the filters keep. */
export function isCounted({ hits }: Session, sieve: Sieve): boolean {
  for (const hit of hits) if (hit.type === PAGEVIEW && sieve.keepsPage(hit.page)) return true;
  return false;
}
