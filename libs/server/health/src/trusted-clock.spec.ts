import { DAY_MS, MINUTE_MS } from '@tidemark/dto';
import { advance, type ClockState } from './trusted-clock';

const HOUR_MS = 60 * MINUTE_MS;
const START: ClockState = { trustedAt: 0, waitedMs: 0 };

/** Runs the server for a while, with a clock that is ahead of the trusted time by `offset` at first. */
function run(from: ClockState, offset: number, ms: number): ClockState {
  let state = advance(from, 0, from.trustedAt + offset);
  for (let at = MINUTE_MS; at <= ms; at += MINUTE_MS) state = advance(state, MINUTE_MS, from.trustedAt + offset + at);
  return state;
}

describe('the trusted clock', () => {
  it('follows a small correction at once', () => {
    expect(run(START, 9 * MINUTE_MS, 0)).toEqual({ trustedAt: 9 * MINUTE_MS, waitedMs: 0 });
  });

  it('goes on at its own pace through a jump, and remembers one that was corrected', () => {
    const during = run(START, 365 * DAY_MS, 2 * DAY_MS);
    expect(during).toMatchObject({ trustedAt: 2 * DAY_MS, jump: { ms: 365 * DAY_MS, at: 0, hasReturned: false } });
    expect(run(during, 0, MINUTE_MS)).toMatchObject({ waitedMs: 0, jump: { ms: 365 * DAY_MS, hasReturned: true } });
  });

  it.each([
    [HOUR_MS, MINUTE_MS],
    [25 * HOUR_MS, 15 * MINUTE_MS],
    [365 * DAY_MS, 3 * DAY_MS],
    [-365 * DAY_MS, 3 * DAY_MS],
  ])('believes a jump of %d ms once it has lasted for %d ms', (offset, wait) => {
    expect(run(START, offset, wait - MINUTE_MS).trustedAt).toBe(wait - MINUTE_MS);
    expect(run(START, offset, wait)).toEqual({ trustedAt: offset + wait, waitedMs: 0 });
  });

  it('catches up on a machine that runs for an hour a day', () => {
    let state = START;
    for (let day = 30; day < 40; day++) state = run(state, day * DAY_MS - state.trustedAt, HOUR_MS);
    expect(state.trustedAt).toBe(39 * DAY_MS + HOUR_MS);
  });

  it('does not let a small jump that has been waited for excuse a large one', () => {
    const waiting = run(START, DAY_MS, 10 * MINUTE_MS);
    expect(run(waiting, 365 * DAY_MS, HOUR_MS).trustedAt).toBe(70 * MINUTE_MS);
  });
});
