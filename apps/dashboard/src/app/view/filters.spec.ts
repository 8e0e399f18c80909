import { OPERATORS } from '@tidemark/dto';
import fc from 'fast-check';
import { DIMENSIONS } from './dimension-terms';
import { readFilter, writeFilter } from './filters';

describe('filters in the address', () => {
  it('are read as they were written', () => {
    const filters = fc.record({
      dimension: fc.constantFrom(...DIMENSIONS),
      operator: fc.constantFrom(...OPERATORS),
      values: fc.array(fc.option(fc.string({ unit: fc.constantFrom(...'a:[]",é ') })), { minLength: 1, maxLength: 3 }),
    });
    fc.assert(
      fc.property(filters, (filter) => expect(readFilter(writeFilter(filter))).toEqual(filter)),
      { seed: 1 },
    );
  });

  it.each(['', 'page', 'page:is:', 'page:near:/', 'colour:is:red', 'page:is:[]', 'page:is:[1]', 'page:is:["/"'])(
    'refuse %j',
    (text) => {
      expect(readFilter(text)).toBeUndefined();
    },
  );
});
