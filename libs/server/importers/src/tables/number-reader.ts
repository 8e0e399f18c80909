import { InputError, type Measure, MEASURES } from '@tidemark/dto';
import { AmbiguityError, Habit } from '../ambiguity';
import type { Notes } from '../notes';
import { quote } from '../quote';
import type { DecimalMark } from '../read-options';

/** A row, or anything else that has its measures as text. */
export interface Measured {
  value(measure: Measure): string | undefined;
}

const MAX_LENGTH = 400;
const NO_VALUE = /^(n\/?a|#n\/a|nan|null|none|undefined|-)$/i;

/** Thousands may be set apart by the other mark, a space or an apostrophe. */
function spelling(decimal: string, thousands: string): RegExp {
  const whole = String.raw`\d*|[1-9]\d{0,2}(?:[${thousands} '’]\d{3})+`;
  return new RegExp(String.raw`^([+-]?(?=[.,]?\d)(?:${whole}))(?:[${decimal}](\d*))?(e[+-]?\d+)?$`, 'i');
}
const SPELLINGS = { point: spelling('.', ','), comma: spelling(',', '.') };

function readWith(mark: DecimalMark, text: string): number | undefined {
  const [, whole, fraction = '', exponent = ''] = SPELLINGS[mark].exec(text) ?? [];
  return whole === undefined ? undefined : Number(`${whole.replace(/[^\d-]/g, '')}.${fraction}${exponent}`);
}

/** Reads a table's measures, with a decimal point or comma. */
export class NumberReader {
  private readonly mark = new Habit<DecimalMark>();

  constructor(
    private readonly stated: DecimalMark | undefined,
    private readonly delimiter: string,
    private readonly notes: Notes,
  ) {}

  /** A 0,125 in these rows settles what 1,250 means. */
  learnFrom(rows: Measured[]): void {
    for (const row of rows) for (const measure of MEASURES) this.readings(measure, row.value(measure) ?? '');
  }

  measuresOf(row: Measured): Partial<Record<Measure, number>> {
    const measures: Partial<Record<Measure, number>> = {};
    for (const measure of MEASURES) {
      const text = row.value(measure);
      if (text === undefined) continue;
      if (NO_VALUE.test(text)) this.notes.add(`A ${measure} such as "n/a" or "NaN" was read as not measured`);
      else measures[measure] = this.read(measure, text);
    }
    return measures;
  }

  private read(measure: Measure, text: string): number {
    if (/^\d+$/.test(text)) return Number(text);
    const readings = this.readings(measure, text);
    const { point, comma } = readings;
    const isPlain = point === comma || point === undefined || comma === undefined;
    const mark = this.stated ?? (isPlain ? undefined : this.settle(measure, text));
    const value = mark ? readings[mark] : (point ?? comma);
    if (value !== undefined) return value;
    throw new InputError(`${measure} ${quote(text)} is not a number${mark ? ` with a decimal ${mark}` : ''}`);
  }

  /** What the text comes to with either mark. One that fits only one mark shows the file's habit. */
  private readings(measure: Measure, text: string): Partial<Record<DecimalMark, number>> {
    const tidy = text.length > MAX_LENGTH ? '' : text.normalize('NFKC');
    const bare = measure === 'cls' ? tidy : tidy.replace(/ ?ms$/, '');
    // A layout shift is never in the thousands.
    const fits = (value?: number): number | undefined =>
      measure === 'cls' && /^\d+[.,]\d{3}$/.test(bare) && value === Number(bare.replace(/\D/, '')) && value > 0
        ? undefined
        : value;
    const [point, comma] = [fits(readWith('point', bare)), fits(readWith('comma', bare))];
    if ((point === undefined) !== (comma === undefined)) this.mark.observe(point === undefined ? 'comma' : 'point');
    return { point, comma };
  }

  private settle(measure: Measure, text: string): DecimalMark {
    const { way, isUnknown } = this.mark;
    if (way) return way;
    // Those who write decimal commas cannot part their cells with commas too.
    if (isUnknown && this.delimiter === ',' && text.includes('.')) return 'point';
    const advice = 'say which with --decimal point or --decimal comma';
    throw new AmbiguityError(`${measure} ${quote(text)} may have a decimal mark or a mark of thousands: ${advice}`);
  }
}
