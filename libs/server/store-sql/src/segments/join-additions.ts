import { EVENT_TYPES, type EventType } from '@tidemark/dto';
import { compareEvents, type EventOrder, SESSION_GAP_MS } from '@tidemark/query';
import type { Arrangement } from './arrangement';
import type { Segment } from './segment';

export type TextsOf = (ids: Iterable<number>) => Promise<Map<number, string>>;

/** A visitor whose day is spread over several rows of `visitors`. */
export interface SplitVisitor {
  rows: number[];
  /** Whether the rows together are still an addition to earlier ones. */
  isAddition: boolean;
}

interface SourceHit extends EventOrder {
  type: EventType;
  row: number;
  session: number;
  pageId: number;
  nameId: number;
}

function hitsOf(source: Segment, visitors: SplitVisitor[], lastTime: number): SourceHit[][] {
  const hits = visitors.map((): SourceHit[] => []);
  const listOf = new Map(visitors.flatMap(({ rows }, at) => rows.map((row) => [row, hits[at]] as const)));
  const visitorOf = source.ints('sessions', 'visitor');
  const names = source.texts('custom', 'eventName');
  for (const type of EVENT_TYPES) {
    const [times, pages] = [source.ints(type, 'time'), source.texts(type, 'PAGE')];
    const [highs, lows] = [source.readNumbers(type, 'idHigh'), source.readNumbers(type, 'idLow')];
    source.ints(type, 'session').forEach((session, row) => {
      const at = times[row] ?? 0;
      if (at > lastTime) return;
      listOf.get(visitorOf[session] ?? 0)?.push({
        type,
        row,
        session,
        at,
        isPageview: type === 'pageview',
        pageId: pages.ids[pages.codes[row] ?? 0] ?? 0,
        nameId: type === 'custom' ? (names.ids[names.codes[row] ?? 0] ?? 0) : 0,
        page: '',
        name: '',
        idHigh: highs[row] ?? 0,
        idLow: lows[row] ?? 0,
      });
    });
  }
  return hits;
}

/** Texts decide only among the hits of one instant, so no others are looked up. */
async function sort(hits: SourceHit[], textsOf: TextsOf): Promise<void> {
  hits.sort((a, b) => a.at - b.at);
  const tied = hits.filter(({ at }, index) => hits[index - 1]?.at === at || hits[index + 1]?.at === at);
  const texts = await textsOf(new Set(tied.flatMap(({ pageId, nameId }) => [pageId, nameId])));
  for (const hit of tied) [hit.page, hit.name] = [texts.get(hit.pageId) ?? '', texts.get(hit.nameId) ?? ''];
  hits.sort(compareEvents);
}

/** Cuts the hits of each split visitor into sessions again. A hit that was added twice counts once. */
export async function joinAdditions(
  arrangement: Arrangement,
  visitors: SplitVisitor[],
  lastTime: number,
  textsOf: TextsOf,
): Promise<void> {
  const hitLists = hitsOf(arrangement.source, visitors, lastTime);
  for (const [index, { rows, isAddition }] of visitors.entries()) {
    const hits = hitLists[index] ?? [];
    await sort(hits, textsOf);
    const visitor = arrangement.addVisitor(rows[0] ?? 0, isAddition);
    let session = 0;
    let previous: SourceHit | undefined;
    for (const hit of hits) {
      if (previous?.idHigh === hit.idHigh && previous.idLow === hit.idLow) continue;
      if (!previous || hit.at - previous.at > SESSION_GAP_MS) session = arrangement.addSession(hit.session, visitor);
      arrangement.addHit(hit.type, hit.row, session);
      previous = hit;
    }
  }
}
