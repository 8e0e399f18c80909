import type { PathRow, Paths } from '@tidemark/dto';
import type { HitTest } from '../scan/compiled-filter';
import type { Selection } from '../scan/selection';
import { flagsOf, keepFlagged } from '../scan/vectors';
import type { TextsOf } from '../segments/join-additions';
import { addEach, addTo, type Analysis, topByCount } from './analysis';

type Counts = Record<'views' | 'entries' | 'exits', number> &
  Record<'sources' | 'previous' | 'next', Map<number, number>>;

/** Views of the page in a row, such as reloads, count once. So as many come to it as go from it. */
export class PathAnalysis implements Analysis<Paths> {
  private readonly counts: Counts = {
    views: 0,
    entries: 0,
    exits: 0,
    sources: new Map(),
    previous: new Map(),
    next: new Map(),
  };

  constructor(
    private readonly page: HitTest,
    private readonly limit: number,
  ) {}

  take(selection: Selection): void {
    const { counts } = this;
    const { segment, memory } = selection;
    const [sessionOf, pages] = [segment.ints('pageview', 'session'), segment.texts('pageview', 'PAGE')];
    const [starts, sources] = [selection.starts('pageview'), selection.ofSessions('SOURCE')];
    const isCounted = flagsOf(selection.sessions().rows, segment.counts.sessions, memory);
    const hits = keepFlagged(selection.matching(this.page), sessionOf, isCounted, memory);
    const pageOf = (hit: number): number => pages.ids[pages.codes[hit] ?? 0] ?? 0;
    hits.forEach((hit, at) => {
      const session = sessionOf[hit] ?? 0;
      if (hit === starts[session]) {
        counts.views++;
        counts.entries++;
        addTo(counts.sources, sources.ids[sources.codes[session] ?? 0] ?? 0);
      } else if (hits[at - 1] !== hit - 1) {
        counts.views++;
        addTo(counts.previous, pageOf(hit - 1));
      }
      if (hit + 1 === starts[session + 1]) counts.exits++;
      else if (hits[at + 1] !== hit + 1) addTo(counts.next, pageOf(hit + 1));
    });
  }

  partial(): Counts {
    return this.counts;
  }

  mergePartial(other: Counts): void {
    for (const name of ['views', 'entries', 'exits'] as const) this.counts[name] += other[name];
    for (const name of ['sources', 'previous', 'next'] as const) addEach(this.counts[name], other[name]);
  }

  async result(textsOf: TextsOf): Promise<Paths> {
    const { counts } = this;
    const { views, entries, exits } = counts;
    const top = async (byId: Map<number, number>): Promise<PathRow[]> =>
      (await topByCount(byId, this.limit, textsOf)).map(({ text, count }) => ({ value: text, views: count }));
    return {
      views,
      entries,
      exits,
      sources: await top(counts.sources),
      previous: await top(counts.previous),
      next: await top(counts.next),
    };
  }
}
