import { type FunnelStep, percentOf } from '@tidemark/dto';
import type { StepTest } from '../goals/step-tests';
import type { Session } from '../sessions/session';
import { isCounted, type Study, type StudyContext } from './study';

export class FunnelStudy implements Study<FunnelStep[]> {
  private readonly stages: { test: StepTest; sessions: number; waitedMs: number }[];

  constructor(
    private readonly context: Pick<StudyContext, 'sieve'>,
    steps: StepTest[],
  ) {
    this.stages = steps.map((test) => ({ test, sessions: 0, waitedMs: 0 }));
  }

  /** Taking each step at the first chance never closes off a later one. */
  take(session: Session): void {
    if (!isCounted(session, this.context.sieve)) return;
    let taken = 0;
    let takenAt = 0;
    for (const hit of session.hits) {
      const stage = this.stages[taken];
      if (!stage) return;
      if (!stage.test.matches(hit)) continue;
      stage.sessions++;
      if (taken++ > 0) stage.waitedMs += hit.at - takenAt;
      takenAt = hit.at;
    }
  }

  result(): Promise<FunnelStep[]> {
    const first = this.stages[0]?.sessions ?? 0;
    const steps = this.stages.map(({ sessions, waitedMs }, index): FunnelStep => {
      const previous = this.stages[index - 1]?.sessions;
      return {
        sessions,
        dropped: (previous ?? sessions) - sessions,
        percentOfFirst: percentOf(sessions, first),
        percentOfPrevious: percentOf(sessions, previous ?? 0),
        avgSeconds: previous && sessions ? waitedMs / sessions / 1000 : null,
      };
    });
    return Promise.resolve(steps);
  }
}
