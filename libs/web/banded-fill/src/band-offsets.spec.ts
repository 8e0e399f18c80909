import fc from 'fast-check';
import { bandOffsets } from './band-offsets';

describe('bandOffsets', () => {
  it('gives the shortest list that colours every point as asked, in one pass', () => {
    const property = fc.property(fc.array(fc.constantFrom('red', 'green', null)), (colors) => {
      const visited: number[] = [];
      const bands = bandOffsets(colors, (color, index) => (visited.push(index), color));
      expect(visited).toEqual([...colors.keys()]);
      expect(colors.map((_, index) => bands.findLast(({ offset }) => offset <= index)?.color)).toEqual(colors);
      expect(bands).toHaveLength(colors.filter((color, index) => color !== colors[index - 1]).length);
    });
    fc.assert(property, { seed: 1 });
  });

  it('starts a band where only the label or the fade changes', () => {
    const looks = [{ label: 'a' }, { label: 'a' }, { label: 'b' }, { label: 'b', fade: true }];
    expect(bandOffsets(looks, (look) => ({ color: 'red', ...look }))).toEqual([
      { offset: 0, color: 'red', label: 'a' },
      { offset: 2, color: 'red', label: 'b' },
      { offset: 3, color: 'red', label: 'b', fade: true },
    ]);
  });
});
