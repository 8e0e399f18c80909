import type { PathRow, Paths } from '@tidemark/dto';
import type { HitTest } from '../scan/compiled-filter';
import type { Selection } from '../scan/selection';
import { flagsOf, keepFlagged } from '../scan/vectors';
import type { TextsOf } from '../segments/join-additions';
import { addTo, type Analysis, topByCount } from './analysis';

/** Views of the page in a row, such as reloads, count once. So as many come to it as go from it. */
export class PathAnalysis implements Analysis<Paths> {
  private views = 0;
  private entries = 0;
  private exits = 0;
  private readonly sources = new Map<number, number>();
  private readonly previous = new Map<number, number>();
  private readonly next = new Map<number, number>();

  constructor(
    private readonly page: HitTest,
    private readonly limit: number,
  ) {}

  take(selection: Selection): void {
    const { segment, memory } = selection;
    const [sessionOf, pages] = [segment.ints('pageview', 'session'), segment.texts('pageview', 'PAGE')];
    const [starts, sources] = [selection.starts('pageview'), selection.ofSessions('SOURCE')];
    const isCounted = flagsOf(selection.sessions().rows, segment.counts.sessions, memory);
    const hits = keepFlagged(selection.matching(this.page), sessionOf, isCounted, memory);
    const pageOf = (hit: number): number => pages.ids[pages.codes[hit] ?? 0] ?? 0;
    hits.forEach((hit, at) => {
      const session = sessionOf[hit] ?? 0;
      if (hit === starts[session]) {
        this.views++;
        this.entries++;
        addTo(this.sources, sources.ids[sources.codes[session] ?? 0] ?? 0);
      } else if (hits[at - 1] !== hit - 1) {
        this.views++;
        addTo(this.previous, pageOf(hit - 1));
      }
      if (hit + 1 === starts[session + 1]) this.exits++;
      else if (hits[at + 1] !== hit + 1) addTo(this.next, pageOf(hit + 1));
    });
  }

  async result(textsOf: TextsOf): Promise<Paths> {
    const { views, entries, exits } = this;
    const top = async (counts: Map<number, number>): Promise<PathRow[]> =>
      (await topByCount(counts, this.limit, textsOf)).map(({ text, count }) => ({ value: text, views: count }));
    return {
      views,
      entries,
      exits,
      sources: await top(this.sources),
      previous: await top(this.previous),
      next: await top(this.next),
    };
  }
}
