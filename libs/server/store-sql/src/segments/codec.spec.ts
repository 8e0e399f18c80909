import fc from 'fast-check';
import {
  decodeInts,
  decodeNumbers,
  decodeNumbersAt,
  decodeTexts,
  encodeInts,
  encodeNumbers,
  encodeTexts,
} from './codec';
import { Scratch } from './scratch';

const RUNS = { seed: 15, numRuns: 300 };
const listOf = <Value>(value: fc.Arbitrary<Value>) => fc.array(value, { maxLength: 300, size: 'max' });
const mostly = <Value>(usual: Value, rare: fc.Arbitrary<Value>) =>
  fc.oneof({ weight: 12, arbitrary: fc.constant(usual) }, rare);

const ints = fc.constantFrom(0, 1, 255, 256, 65_535, 65_536, 2 ** 31 - 1).chain((max) => {
  const value = fc.oneof(fc.nat(max), fc.constant(max));
  return fc.oneof(
    listOf(value),
    listOf(value).map((list) => list.sort((a, b) => a - b)),
    listOf(mostly(0, value)),
  );
});

/** As a driver might hand it over, and with memory that earlier segments have used. */
function misplaced(bytes: Buffer | undefined, offset: number): [Uint8Array | undefined, Scratch] {
  const scratch = new Scratch();
  scratch.ints(10_000).fill(-7);
  scratch.reset();
  return [bytes && new Uint8Array([...new Uint8Array(offset), ...bytes]).subarray(offset), scratch];
}

const times = (length: number, make: (row: number) => number) => Array.from({ length }, (_, row) => make(row));

describe('the column codec', () => {
  it('gives whole numbers back, however often a blob is read', () => {
    const property = fc.property(ints, fc.nat(7), (values, offset) => {
      const [bytes, scratch] = misplaced(encodeInts(new Int32Array(values)), offset);
      for (let read = 0; read < 2; read++) expect([...decodeInts(bytes, values.length, scratch)]).toEqual(values);
    });
    // Rising values with one step that needs four bytes.
    fc.assert(property, { ...RUNS, examples: [[times(600, (row) => (row < 300 ? 1 : 100_000)), 0]] });
  });

  it('gives any numbers back, and nulls', () => {
    const number = fc.oneof(
      fc.nat(),
      fc.maxSafeInteger(),
      fc.double({ noNaN: true }).map((value) => value || 0),
    );
    const onGrid = fc.option(
      fc.nat(2 ** 31 - 1).map((value) => 1000 * value),
      { nil: NaN },
    );
    const property = fc.property(
      fc.oneof(listOf(number), listOf(mostly(NaN, number)), listOf(onGrid)),
      fc.nat(7),
      (values, offset) => {
        const [bytes, scratch] = misplaced(encodeNumbers(new Float64Array(values)), offset);
        expect([...decodeNumbers(bytes, values.length, scratch)]).toEqual(values);
      },
    );
    fc.assert(property, {
      ...RUNS,
      examples: [
        [[1, 2 ** 31 - 2], 0],
        [[1, 2 ** 31 - 1], 0],
        [[0, NaN], 0],
      ],
    });
  });

  it.each([200, 60_000, 2e9])('reads chosen rows of numbers up to %d without the others', (max) => {
    const [bytes, scratch] = misplaced(encodeNumbers(Float64Array.of(max, 0, NaN, 1, 7)), 3);
    expect([...decodeNumbersAt(bytes!, 5, Int32Array.of(0, 1, 2, 4), scratch)!]).toEqual([max, 0, NaN, 7]);
  });

  it('gives the ids of texts back, and keeps none that is unused', () => {
    const ids = fc.array(fc.integer({ min: 1, max: 2 ** 49 }), { maxLength: 400, size: 'max' });
    const property = fc.property(ids, listOf(fc.nat()), (some, picks) => {
      const all = [0, ...some];
      const codes = picks.map((pick) => pick % all.length);
      const [bytes, scratch] = misplaced(encodeTexts({ ids: new Float64Array(all), codes: new Int32Array(codes) }), 1);
      const column = decodeTexts(bytes, codes.length, scratch);
      expect([...column.codes].map((code) => column.ids[code])).toEqual(codes.map((code) => all[code]));
      expect(new Set(column.ids)).toEqual(new Set([0, ...codes.map((code) => all[code])]));
    });
    fc.assert(property, RUNS);
  });

  it.each([
    ['a constant', 0, () => 70_000],
    ['small numbers', 1, (row: number) => (row * 7) % 256],
    ['larger ones', 2, (row: number) => (row * 7919) % 65_536],
    ['large ones', 4, (row: number) => (row * 7919) % 1e6],
    ['rising ones', 1, (row: number) => 1e6 + 3 * row],
    ['rare ones', 0.02, (row: number) => (row % 100 ? 0 : 1 + (row % 7))],
  ])('stores %s in %d bytes a row', (_, bytesPerRow, make) => {
    const { length } = encodeInts(new Int32Array(times(10_000, make)))!;
    expect(length / 10_000).toBeCloseTo(bytesPerRow, 2);
  });

  it('stores whole milliseconds in two bytes, although they are counted in microseconds', () => {
    expect(encodeNumbers(new Float64Array(times(10_000, (row) => 1000 * ((row * 7) % 9000))))!.length).toBeLessThan(
      20_010,
    );
  });

  it('keeps the bytes of version 1', () => {
    const bytes = encodeTexts({ ids: Float64Array.of(0, 900, 300), codes: Int32Array.of(1, 0, 2, 1) });
    expect(bytes?.toString('hex')).toBe('0306ac02010102040102000102');
  });

  it('refuses a negative number, and a blob that is cut short', () => {
    expect(() => encodeInts(Int32Array.of(3, -1))).toThrow('cannot hold -1');
    expect(() => decodeInts(encodeInts(Int32Array.of(3, 1, 2))!.subarray(0, -1), 3, new Scratch())).toThrow('damaged');
  });
});
