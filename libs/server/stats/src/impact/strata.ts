import { MEASURES } from '@tidemark/dto';
import { GOOD, type Landing, UNRATED } from './landing';
import { Comparison } from './statistics';

// A stratum is the sessions with one landing page and one kind of device. For each problem (slow by each measure, then
// any error) it has four counters: sessions and successes without the problem, and the same with it.
const ANY_ERROR = MEASURES.length;
const PER_PROBLEM = 4;
const PER_STRATUM = (ANY_ERROR + 1) * PER_PROBLEM;

interface ErrorGroup {
  /** The dictionary id of one of its messages and stacks. */
  detail: number;
  byStratum: Map<number, { sessions: number; successes: number }>;
}

/** Counts sessions so that like can be compared with like. A site may have very many strata, so they share one array. */
export class Strata {
  private counters = new Uint32Array(64 * PER_STRATUM);
  private used = 0;
  /** Where each stratum's counters begin. */
  private readonly byDeviceAndPage = new Map<number, Map<number, number>>();
  private readonly errorGroups = new Map<number, ErrorGroup>();

  add(landing: Landing, isSuccess: boolean): void {
    const stratum = this.stratumOf(landing);
    for (let measure = 0; measure < ANY_ERROR; measure++) {
      const rating = landing.ratings[measure];
      if (rating !== UNRATED) this.count(stratum, measure, rating !== GOOD, isSuccess);
    }
    this.count(stratum, ANY_ERROR, landing.errors.size > 0, isSuccess);
    if (landing.errors.size > 0)
      for (const [id, detail] of landing.errors) this.countError(stratum, id, detail, isSuccess);
  }

  /** Slow against good landings, over the whole site and for each landing page that had a slow one. */
  compareSpeed(measure: number): { overall: Comparison; byPage: Map<number, Comparison> } {
    const overall = new Comparison();
    const byPage = new Map<number, Comparison>();
    this.eachAffected(measure, (page, stratum) => {
      const ofPage = byPage.get(page) ?? new Comparison();
      byPage.set(page, ofPage);
      this.addTo(ofPage, stratum, measure);
      this.addTo(overall, stratum, measure);
    });
    return { overall, byPage };
  }

  compareAnyError(): Comparison {
    const overall = new Comparison();
    this.eachAffected(ANY_ERROR, (_, stratum) => this.addTo(overall, stratum, ANY_ERROR));
    return overall;
  }

  /** Landings with each group's errors against those with no error at all. */
  compareErrorGroups(): { id: number; detail: number; comparison: Comparison }[] {
    return [...this.errorGroups].map(([id, { detail, byStratum }]) => {
      const comparison = new Comparison();
      for (const [stratum, { sessions, successes }] of byStratum) {
        const at = stratum + ANY_ERROR * PER_PROBLEM;
        comparison.addStratum(sessions, successes, this.counter(at), this.counter(at + 1));
      }
      return { id, detail, comparison };
    });
  }

  private counter(at: number): number {
    return this.counters[at] ?? 0;
  }

  private eachAffected(problem: number, visit: (page: number, stratum: number) => void): void {
    for (const byPage of this.byDeviceAndPage.values()) {
      byPage.forEach((stratum, page) => {
        if (this.counter(stratum + problem * PER_PROBLEM + 2) > 0) visit(page, stratum);
      });
    }
  }

  private addTo(comparison: Comparison, stratum: number, problem: number): void {
    const at = stratum + problem * PER_PROBLEM;
    comparison.addStratum(this.counter(at + 2), this.counter(at + 3), this.counter(at), this.counter(at + 1));
  }

  private count(stratum: number, problem: number, isAffected: boolean, isSuccess: boolean): void {
    const at = stratum + problem * PER_PROBLEM + (isAffected ? 2 : 0);
    this.counters[at] = this.counter(at) + 1;
    if (isSuccess) this.counters[at + 1] = this.counter(at + 1) + 1;
  }

  private countError(stratum: number, id: number, detail: number, isSuccess: boolean): void {
    let group = this.errorGroups.get(id);
    if (!group) this.errorGroups.set(id, (group = { detail, byStratum: new Map() }));
    let counts = group.byStratum.get(stratum);
    if (!counts) group.byStratum.set(stratum, (counts = { sessions: 0, successes: 0 }));
    group.detail = detail;
    counts.sessions++;
    if (isSuccess) counts.successes++;
  }

  private stratumOf({ page, device }: Landing): number {
    let byPage = this.byDeviceAndPage.get(device);
    if (!byPage) this.byDeviceAndPage.set(device, (byPage = new Map<number, number>()));
    const known = byPage.get(page);
    if (known !== undefined) return known;

    if (this.used === this.counters.length) {
      const grown = new Uint32Array(2 * this.used);
      grown.set(this.counters);
      this.counters = grown;
    }
    byPage.set(page, this.used);
    this.used += PER_STRATUM;
    return this.used - PER_STRATUM;
  }
}
