import type { TextsOf } from '../segments/join-additions';
import type { Consumer } from '../scan/scanner';

/** What no rollup can answer, since it follows single hits. It takes part in the scan that fills the panels. */
export interface Analysis<Result> extends Consumer {
  result(textsOf: TextsOf): Promise<Result>;
}

/** The `limit` highest counts with their texts. Equal ones go by text, so that the order of arrival plays no part. */
export async function topByCount(
  counts: Map<number, number>,
  limit: number,
  textsOf: TextsOf,
): Promise<{ id: number; text: string | null; count: number }[]> {
  if (limit === 0) return [];
  const least = [...counts.values()].sort((a, b) => b - a)[limit - 1] ?? 0;
  const contenders = [...counts].filter(([, count]) => count >= least);
  const texts = await textsOf(contenders.map(([id]) => id));
  return contenders
    .map(([id, count]) => ({ id, text: texts.get(id) ?? null, count }))
    .sort((a, b) => b.count - a.count || ((a.text ?? '') < (b.text ?? '') ? -1 : 1))
    .slice(0, limit);
}

export function addTo(sums: Map<number, number>, key: number, amount = 1): void {
  sums.set(key, (sums.get(key) ?? 0) + amount);
}

export function addEach(sums: Map<number, number>, amounts: Map<number, number>): void {
  for (const [key, amount] of amounts) addTo(sums, key, amount);
}
