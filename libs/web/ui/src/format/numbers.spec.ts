import { NumberFormats, type Unit } from './numbers';

const numbers = new NumberFormats('en-GB');

describe('numbers', () => {
  it.each<[number, Unit, string, string]>([
    [12_034, 'count', '12,034', '12k'],
    [2500, 'milliseconds', '2.50 s', '2.5 s'],
    [999.6, 'milliseconds', '1.00 s', '1 s'],
    [42, 'percent', '42.0%', '42%'],
    [119.6, 'seconds', '2m 0s', '2m'],
    [3720, 'seconds', '1h 2m', '1h 2m'],
    [0.1, 'score', '0.100', '0.1'],
  ])('writes %d %s as %s, and on an axis as %s', (value, unit, full, short) => {
    expect([numbers.full(value, unit), numbers.short(value, unit)]).toEqual([full, short]);
  });

  it('tells a tiny share from none, and no value from zero', () => {
    expect([numbers.share(0.001, 0), numbers.share(0, 0), numbers.full(null, 'count')]).toEqual(['<1%', '0%', '–']);
  });
});
