import { CopyCounter } from './copy-counter';

it('still knows the first lines after more have come than its cache holds', () => {
  const counter = new CopyCounter();
  const hash = 'h'.repeat(500);
  for (let at = 0; at < 40_000; at++) counter.count(at, hash);
  expect([counter.count(0, hash), counter.count(0, hash), counter.count(0, 'other')]).toEqual([2, 3, 1]);
  counter.close();
});
