import { listSites, searchAuditLog } from '@tidemark/accounts';
import { type Database, readSharedState, writeSharedState } from '@tidemark/database';
import { DAY_MS, MINUTE_MS } from '@tidemark/dto';
import { daySpansOf } from '@tidemark/events';

const STATE = 'clock';
/** A smaller difference is a correction, or a restart. */
const TOLERANCE_MS = 10 * MINUTE_MS;
const MAX_WAIT_MS = 3 * DAY_MS;
const SAVE_EVERY_MS = 5 * MINUTE_MS;
/** Smaller jumps are waited out without a warning. */
const LARGE_JUMP_MS = DAY_MS / 2;

export interface ClockState {
  /** What the time would be if the clock had not jumped. */
  trustedAt: number;
  /** How long the server has run with a clock that shows something else. */
  waitedMs: number;
  /** The latest large jump, unless the clock has been believed since. */
  jump?: { ms: number; at: number; hasReturned: boolean };
}

/** The further the clock has jumped, the more it would delete, so the longer it must stay there. */
export const waitFor = (jumpMs: number): number => Math.min(Math.abs(jumpMs) / 100, MAX_WAIT_MS);

/** The state once the server has run for `elapsedMs` more, and its clock reads `now`. */
export function advance({ trustedAt, waitedMs, jump }: ClockState, elapsedMs: number, now: number): ClockState {
  const expected = trustedAt + elapsedMs;
  const ms = now - expected;
  if (Math.abs(ms) <= TOLERANCE_MS)
    return { trustedAt: now, waitedMs: 0, jump: jump && { ...jump, hasReturned: true } };
  if (waitedMs + elapsedMs >= waitFor(ms)) return { trustedAt: now, waitedMs: 0 };
  const isKnown = jump && !jump.hasReturned && Math.abs(jump.ms - ms) <= TOLERANCE_MS;
  const latest = isKnown || Math.abs(ms) < LARGE_JUMP_MS ? jump : { ms, at: expected, hasReturned: false };
  return { trustedAt: expected, waitedMs: waitedMs + elapsedMs, jump: latest };
}

export const readClockState = (database: Database): Promise<ClockState | undefined> => readSharedState(database, STATE);

/** For a database that has no state yet: the last time at which it is known to have been in use. */
async function lastSignOfUse(database: Database): Promise<number> {
  const ids = (await listSites(database)).map(({ id }) => id);
  const spans = await database.read((tx) => daySpansOf(tx, ids));
  const { entries } = await searchAuditLog(database, { limit: 1, offset: 0 });
  const signs = [...entries.map(({ at }) => at), ...spans.map(({ last }) => (last + 2) * DAY_MS)];
  return signs.length > 0 ? Math.min(Math.max(...signs), Date.now()) : Date.now();
}

/**
 * The time by which old data is deleted. It follows the system's clock, but not through a jump: a clock that is a year
 * ahead for a moment would delete a year of events. A start after a long stop looks the same, and is treated alike.
 */
export class TrustedClock {
  private state?: ClockState;
  private checkedAt = 0;
  private saved?: { at: number; jump: string };

  constructor(private readonly database: Database) {}

  /** Never later than the system's clock. */
  async now(): Promise<number> {
    if (!this.state) {
      const stored = (await readClockState(this.database)) ?? {
        trustedAt: await lastSignOfUse(this.database),
        waitedMs: 0,
      };
      [this.state, this.checkedAt] = [stored, performance.now()];
    }
    const [elapsed, now] = [performance.now() - this.checkedAt, Date.now()];
    this.checkedAt += elapsed;
    this.state = advance(this.state, elapsed, now);
    return Math.min(this.state.trustedAt, now);
  }

  /** Keeps the state for Status, and for the next start. */
  async save(): Promise<void> {
    await this.now();
    const { state, saved } = this;
    const jump = JSON.stringify(state?.jump ?? null);
    if (!state || (saved?.jump === jump && performance.now() - saved.at < SAVE_EVERY_MS)) return;
    await writeSharedState(this.database, STATE, state);
    this.saved = { at: performance.now(), jump };
  }
}
