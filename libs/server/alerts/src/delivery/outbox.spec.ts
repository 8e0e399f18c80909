import { DAY_MS } from '@tidemark/dto';
import { afterAttempt } from './outbox';

it('waits longer after each failure, up to half an hour, for a day', () => {
  const waits: number[] = [];
  let now = 0;
  for (let attempts = 1; ; attempts++) {
    const { state, dueAt } = afterAttempt({ attempts, createdAt: 0, isTest: false }, 'Away', now);
    if (state === 'FAILED') break;
    waits.push((dueAt - now) / 1000);
    now = dueAt;
  }
  expect(waits.slice(0, 8)).toEqual([1, 4, 16, 64, 256, 1024, 1800, 1800]);
  expect(now - DAY_MS).toBeGreaterThanOrEqual(0);
  expect(now - DAY_MS).toBeLessThan(1_800_000);
});
