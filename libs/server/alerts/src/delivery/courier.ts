import { setTimeout as sleep } from 'node:timers/promises';
import { type Database, DatabaseUnavailableError, type Delivery } from '@tidemark/database';
import type { DeliveryChannel } from '@tidemark/dto';
import { oneLine } from '../words';
import type { Channels } from './channels';
import { sendEmail } from './email';
import { type Claim, claimDue, settle } from './outbox';
import { postWebhook } from './webhook';

/** Each channel has its own allowance, so a dead mail server holds up no webhook. Mail servers take few at once. */
const AT_ONCE: [DeliveryChannel, number][] = [
  ['EMAIL', 4],
  ['WEBHOOK', 64],
];
const ATTEMPT_SECONDS = 20;
const GRACE_MS = 5000;
const SETTLE_TRIES = 30;

interface Attempt {
  channel: DeliveryChannel;
  abort: AbortController;
}

function causeOf(error: unknown): string {
  // A host with several addresses fails with one error for each, and no message of its own.
  const cause: unknown = error instanceof AggregateError ? error.errors[0] : error;
  return oneLine(cause instanceof Error ? cause.message : String(cause), 300);
}

/** Carries messages from the outbox to mail servers and webhooks. */
export class Courier {
  private readonly underWay = new Map<Promise<Delivery>, Attempt>();
  private isStopping = false;
  private dispatching: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly database: Database,
    readonly channels: Channels,
    private readonly onError: (error: unknown) => void,
  ) {}

  /** Starts on what is due, and waits for none of it. */
  dispatch(): Promise<unknown> {
    return (this.dispatching = this.startDue());
  }

  /** Makes one attempt, and records how it went. */
  send(claim: Claim): Promise<Delivery> {
    const abort = new AbortController();
    const sending = this.attempt(claim, abort)
      .then((failure) => this.record(claim.delivery, failure))
      .finally(() => this.underWay.delete(sending));
    this.underWay.set(sending, { channel: claim.delivery.channel, abort });
    return sending;
  }

  /** Lets attempts end and be recorded, so that the next start does not repeat them. */
  async stop(): Promise<void> {
    this.isStopping = true;
    await this.dispatching.catch(() => undefined);
    const cutShort = (): void => this.underWay.forEach(({ abort }) => abort.abort('The server was stopping.'));
    const timer = setTimeout(cutShort, GRACE_MS);
    await Promise.allSettled(this.underWay.keys());
    clearTimeout(timer);
  }

  private async startDue(): Promise<void> {
    for (const [channel, most] of AT_ONCE) {
      const room = most - [...this.underWay.values()].filter((attempt) => attempt.channel === channel).length;
      if (room <= 0 || this.isStopping) continue;
      for (const claim of await claimDue(this.database, channel, room)) this.send(claim).catch(this.onError);
    }
  }

  /** Returns why it failed, if it did. */
  private async attempt({ delivery, secret }: Claim, abort: AbortController): Promise<string | null> {
    const { channel, recipient, message } = delivery;
    const timer = setTimeout(() => abort.abort(`No answer within ${ATTEMPT_SECONDS} seconds.`), ATTEMPT_SECONDS * 1000);
    try {
      if (channel === 'EMAIL') await sendEmail(this.channels, recipient, message, abort.signal);
      else await postWebhook(this.channels, { url: recipient, secret }, message, abort.signal);
      return null;
    } catch (error) {
      return causeOf(abort.signal.aborted ? abort.signal.reason : error);
    } finally {
      clearTimeout(timer);
    }
  }

  /** A message that is sent but not recorded would be sent again, so this sits out a short outage. */
  private async record(delivery: Delivery, failure: string | null): Promise<Delivery> {
    for (let tries = 1; ; tries++) {
      try {
        return await settle(this.database, delivery, failure);
      } catch (error) {
        if (!(error instanceof DatabaseUnavailableError) || this.isStopping || tries === SETTLE_TRIES) throw error;
        await sleep(1000);
      }
    }
  }
}
