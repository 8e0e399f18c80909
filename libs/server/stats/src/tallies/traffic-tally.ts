import type { Traffic } from '@tidemark/dto';
import type { ByteReader, ByteWriter } from '../bytes';
import type { Hit, Session } from '../sessions/session';
import type { Tally } from './tally';

export class TrafficTally implements Tally<Traffic> {
  private visitors = 0;
  private sessions = 0;
  private pageviews = 0;
  private bounces = 0;
  private durationMs = 0;
  /** All pageviews of the sessions counted, also those that a page filter leaves out. */
  private sessionPageviews = 0;
  private lastSession: Session | undefined = undefined;

  add(_: Hit, session: Session): void {
    this.pageviews++;
    if (session === this.lastSession) return;
    if (session.visitorDay !== this.lastSession?.visitorDay) this.visitors++;
    this.lastSession = session;
    this.sessions++;
    if (session.pageviews === 1) this.bounces++;
    this.durationMs += session.durationMs;
    this.sessionPageviews += session.pageviews;
  }

  write(writer: ByteWriter): void {
    writer.uint(this.visitors);
    writer.uint(this.sessions);
    writer.uint(this.pageviews);
    writer.uint(this.bounces);
    writer.uint(this.durationMs);
    writer.uint(this.sessionPageviews);
  }

  absorb(reader: ByteReader): void {
    this.visitors += reader.uint();
    this.sessions += reader.uint();
    this.pageviews += reader.uint();
    this.bounces += reader.uint();
    this.durationMs += reader.uint();
    this.sessionPageviews += reader.uint();
  }

  figures(): Traffic {
    const { visitors, sessions, pageviews } = this;
    return {
      visitors,
      sessions,
      pageviews,
      bounceRate: sessions ? (100 * this.bounces) / sessions : null,
      avgDuration: sessions ? this.durationMs / sessions / 1000 : null,
      avgPages: sessions ? this.sessionPageviews / sessions : null,
    };
  }
}
