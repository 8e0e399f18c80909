import { setImmediate as nextTurn } from 'node:timers/promises';
import { InputError, REPORT_LIMITS } from '@tidemark/dto';
import { ReportError } from './errors';

/** How long one request may keep a thread before the others on it get a turn. */
const TURN_MS = 4;
const [IS_CANCELLED, USED_BYTES] = [0, 1];

/** Plain data that can be sent to another thread. */
export interface SharedLimits {
  deadline: number;
  maxBytes: number;
  state: BigInt64Array;
}

/** The time and memory that one request's reports may take, on all of its threads together. */
export class RequestLimits {
  private turnBegan = performance.now();

  constructor(readonly shared: SharedLimits) {}

  static create(
    deadline = Date.now() + REPORT_LIMITS.seconds * 1000,
    maxBytes = REPORT_LIMITS.megabytes * 2 ** 20,
  ): RequestLimits {
    return new RequestLimits({ deadline, maxBytes, state: new BigInt64Array(new SharedArrayBuffer(16)) });
  }

  /** For background work. */
  static none(): RequestLimits {
    return RequestLimits.create(Infinity, Infinity);
  }

  cancel(): void {
    Atomics.store(this.shared.state, IS_CANCELLED, 1n);
  }

  /** A thread inside SQLite cannot be interrupted, so all work comes in short steps with this check between them. */
  check(): void {
    if (Atomics.load(this.shared.state, IS_CANCELLED)) throw new ReportError('CANCELLED', 'The client has gone.');
    if (Date.now() <= this.shared.deadline) return;
    const advice = 'Try a shorter range, or fewer panels at once.';
    throw new ReportError('TIMEOUT', `The report was stopped after ${REPORT_LIMITS.seconds} seconds. ${advice}`);
  }

  get isTurnOver(): boolean {
    return performance.now() - this.turnBegan > TURN_MS;
  }

  /** Like `check`, and lets the thread's other requests run. Not for use inside a transaction, which they wait for. */
  async pause(): Promise<void> {
    if (this.isTurnOver) {
      await nextTurn();
      this.turnBegan = performance.now();
    }
    this.check();
  }

  /** To be called before the memory is taken. It counts even if this throws. */
  reserve(bytes: number): void {
    const { state, maxBytes } = this.shared;
    if (Number(Atomics.add(state, USED_BYTES, BigInt(bytes))) + bytes <= maxBytes) return;
    throw new InputError(
      `This request needs more than ${Math.round(maxBytes / 2 ** 20)} MB of memory for the rows of its breakdowns. ` +
        'Ask for fewer at once, or for a shorter range.',
    );
  }

  release(bytes: number): void {
    Atomics.sub(this.shared.state, USED_BYTES, BigInt(bytes));
  }
}
