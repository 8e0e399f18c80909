import { type FunnelStep, percentOf } from '@tidemark/dto';
import type { HitTest } from '../scan/compiled-filter';
import type { Selection } from '../scan/selection';
import type { Analysis } from './analysis';

const OUT = 2 ** 31 - 1;

/** For each session, the hit that took its latest step. */
interface Progress {
  /** OUT once the session has missed a step. */
  times: Int32Array;
  rows: Int32Array;
}

interface StageCounts {
  sessions: number;
  /** Since the step before, in all. */
  waitedMs: number;
}

/** Works step by step, each time through just the hits that are that step. */
export class FunnelAnalysis implements Analysis<FunnelStep[]> {
  private readonly stages: (StageCounts & { test: HitTest })[];

  constructor(steps: HitTest[]) {
    this.stages = steps.map((test) => ({ test, sessions: 0, waitedMs: 0 }));
  }

  take(selection: Selection): void {
    const { segment, memory } = selection;
    const length = segment.counts.sessions;
    let progress: Progress = { times: memory.ints(length).fill(OUT), rows: memory.ints(length).fill(-1) };
    const counted = selection.sessions().rows;
    for (let at = 0; at < counted.length; at++) progress.times[counted[at] ?? 0] = 0;
    for (const index of this.stages.keys()) progress = this.advance(selection, index, progress);
  }

  partial(): StageCounts[] {
    return this.stages.map(({ sessions, waitedMs }) => ({ sessions, waitedMs }));
  }

  mergePartial(others: StageCounts[]): void {
    for (const [index, stage] of this.stages.entries()) {
      stage.sessions += others[index]?.sessions ?? 0;
      stage.waitedMs += others[index]?.waitedMs ?? 0;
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

  private advance(selection: Selection, index: number, before: Progress): Progress {
    const { segment, memory } = selection;
    const stage = this.stages[index];
    if (!stage) return before;
    const { type } = stage.test;
    const [sessionOf, timeOf] = [segment.ints(type, 'session'), segment.ints(type, 'time')];
    const hits = selection.matching(stage.test);
    const isSameTable = (this.stages[index - 1]?.test.type ?? type) === type;
    const times = memory.ints(segment.counts.sessions).fill(OUT);
    const rows = memory.ints(segment.counts.sessions);
    let sessions = 0;
    let waitedMs = 0;
    for (let at = 0; at < hits.length; at++) {
      const hit = hits[at] ?? 0;
      const session = sessionOf[hit] ?? 0;
      const waited = (timeOf[hit] ?? 0) - (before.times[session] ?? OUT);
      if (waited < 0 || times[session] !== OUT) continue;
      // At one instant, a table's rows are in order, and pageviews come before other events.
      if (isSameTable ? hit <= (before.rows[session] ?? 0) : waited === 0 && type === 'pageview') continue;
      times[session] = timeOf[hit] ?? 0;
      rows[session] = hit;
      sessions++;
      waitedMs += waited;
    }
    stage.sessions += sessions;
    if (index > 0) stage.waitedMs += waitedMs;
    return { times, rows };
  }
}
