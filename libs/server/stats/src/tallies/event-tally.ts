import type { EventCounts } from '@tidemark/dto';
import type { ByteReader, ByteWriter } from '../bytes';
import type { Hit, Session } from '../sessions/session';
import type { Tally } from './tally';

export class EventTally implements Tally<EventCounts> {
  private occurrences = 0;
  private sessions = 0;
  private visitors = 0;
  private lastSession: Session | undefined = undefined;

  add(_: Hit, session: Session): void {
    this.occurrences++;
    if (session === this.lastSession || session.pageviews === 0) return;
    if (session.visitorDay !== this.lastSession?.visitorDay) this.visitors++;
    this.sessions++;
    this.lastSession = session;
  }

  write(writer: ByteWriter): void {
    writer.uint(this.occurrences);
    writer.uint(this.sessions);
    writer.uint(this.visitors);
  }

  absorb(reader: ByteReader): void {
    this.occurrences += reader.uint();
    this.sessions += reader.uint();
    this.visitors += reader.uint();
  }

  figures(): EventCounts {
    const { occurrences, sessions, visitors } = this;
    return { occurrences, sessions, visitors };
  }
}
