import { type Measure, MEASURES } from '@tidemark/dto';
import { Comparison } from './statistics';

export type Problem = Measure | 'error';

export interface Outcome {
  sessions: number;
  successes: number;
}

const PROBLEMS: readonly Problem[] = [...MEASURES, 'error'];
/** Sessions and successes without the problem, and then the same with it. */
const PER_PROBLEM = 4;

/** The sessions with one landing page and one kind of device. */
export class Stratum {
  errorGroups?: Map<string, Outcome>;
  private readonly counts = new Array<number>(PROBLEMS.length * PER_PROBLEM).fill(0);

  constructor(
    readonly page: string,
    readonly device: string,
  ) {}

  add(problem: Problem, isAffected: boolean, { sessions, successes }: Outcome): void {
    const at = PROBLEMS.indexOf(problem) * PER_PROBLEM + (isAffected ? 2 : 0);
    this.counts[at] = (this.counts[at] ?? 0) + sessions;
    this.counts[at + 1] = (this.counts[at + 1] ?? 0) + successes;
  }

  outcome(problem: Problem, isAffected: boolean): Outcome {
    const at = PROBLEMS.indexOf(problem) * PER_PROBLEM + (isAffected ? 2 : 0);
    return { sessions: this.counts[at] ?? 0, successes: this.counts[at + 1] ?? 0 };
  }
}

function compare(comparisons: Map<string, Comparison>, key: string, affected: Outcome, controls: Outcome): void {
  let comparison = comparisons.get(key);
  if (!comparison) comparisons.set(key, (comparison = new Comparison()));
  comparison.addStratum(affected.sessions, affected.successes, controls.sessions, controls.successes);
}

/** Counts sessions so that like can be compared with like. */
export class Strata {
  private readonly byPage = new Map<string, Stratum[]>();
  private sorted?: Stratum[];

  of(page: string, device: string): Stratum {
    let strata = this.byPage.get(page);
    if (!strata) this.byPage.set(page, (strata = []));
    for (const stratum of strata) if (stratum.device === device) return stratum;
    const stratum = new Stratum(page, device);
    strata.push(stratum);
    return stratum;
  }

  /** Landings with the problem against those without: over the whole site, and for each page that had it. */
  compare(problem: Problem): { overall: Comparison; byPage: Map<string, Comparison> } {
    const overall = new Comparison();
    const byPage = new Map<string, Comparison>();
    for (const stratum of this.inOrder()) {
      const affected = stratum.outcome(problem, true);
      if (affected.sessions === 0) continue;
      const controls = stratum.outcome(problem, false);
      overall.addStratum(affected.sessions, affected.successes, controls.sessions, controls.successes);
      compare(byPage, stratum.page, affected, controls);
    }
    return { overall, byPage };
  }

  /** Landings with each group's errors against those with no error at all. */
  compareErrorGroups(): Map<string, Comparison> {
    const byGroup = new Map<string, Comparison>();
    for (const stratum of this.inOrder()) {
      for (const [group, affected] of stratum.errorGroups ?? [])
        compare(byGroup, group, affected, stratum.outcome('error', false));
    }
    return byGroup;
  }

  /** Sums of fractions depend on their order, which must not be that of the store's rows. */
  private inOrder(): Stratum[] {
    const byDevice = (a: Stratum, b: Stratum): number => (a.device < b.device ? -1 : 1);
    return (this.sorted ??= [...this.byPage.keys()]
      .sort()
      .flatMap((page) => this.byPage.get(page)?.sort(byDevice) ?? []));
  }
}
