import type { EventProperty } from '@tidemark/dto';
import type { IdTest } from '../scan/compiled-filter';
import type { Selection } from '../scan/selection';
import { allRows, flagsOf, keepFlagged } from '../scan/vectors';
import type { TextsOf } from '../segments/join-additions';
import { addEach, addTo, type Analysis, topByCount } from './analysis';

type Sums = Record<'occurrences' | 'numbers' | 'sums', Map<number, number>>;

/** Which properties the kept events of one name have, and what their numbers come to. */
export class PropertyAnalysis implements Analysis<EventProperty[]> {
  // Each is by the id of the property's name.
  private readonly occurrences = new Map<number, number>();
  private readonly numbers = new Map<number, number>();
  private readonly sums = new Map<number, number>();

  constructor(
    private readonly event: IdTest,
    private readonly limit: number,
  ) {}

  take(selection: Selection): void {
    const { segment, memory } = selection;
    const [names, numbers] = [segment.texts('properties', 'name'), segment.numbers('properties', 'number')];
    const isKept = flagsOf(
      selection.narrowed(selection.hits('custom'), this.event).rows,
      segment.counts.custom,
      memory,
    );
    for (const row of keepFlagged(allRows(numbers.length), segment.ints('properties', 'hit'), isKept, memory)) {
      const name = names.ids[names.codes[row] ?? 0] ?? 0;
      const number = numbers[row] ?? NaN;
      addTo(this.occurrences, name);
      if (Number.isNaN(number)) continue;
      addTo(this.numbers, name);
      addTo(this.sums, name, number);
    }
  }

  partial(): Sums {
    return { occurrences: this.occurrences, numbers: this.numbers, sums: this.sums };
  }

  mergePartial(other: Sums): void {
    for (const name of ['occurrences', 'numbers', 'sums'] as const) addEach(this[name], other[name]);
  }

  async result(textsOf: TextsOf): Promise<EventProperty[]> {
    return (await topByCount(this.occurrences, this.limit, textsOf)).map(({ id, text, count }) => {
      const sum = this.sums.get(id) ?? NaN;
      // Visitors choose the numbers, and GraphQL has no infinity.
      const hasSum = Number.isFinite(sum);
      const mean = sum / (this.numbers.get(id) ?? 1);
      return { name: text ?? '', occurrences: count, sum: hasSum ? sum : null, mean: hasSum ? mean : null };
    });
  }
}
