import type { Errors } from '@tidemark/dto';
import type { ByteReader, ByteWriter } from '../bytes';
import { FIELD, type Hit, type Session } from '../sessions/session';
import type { Tally } from './tally';

export interface ErrorFigures extends Errors {
  firstSeen: number | null;
  lastSeen: number | null;
  /** The dictionary id of the latest occurrence's message and stack. */
  latestDetail: number;
}

export class ErrorTally implements Tally<ErrorFigures> {
  private occurrences = 0;
  private sessions = 0;
  private firstSeen = Infinity;
  private lastSeen = -Infinity;
  private latestDetail = 0;
  private lastSession: Session | undefined = undefined;

  add(hit: Hit, session: Session): void {
    this.occurrences++;
    if (session !== this.lastSession && session.pageviews > 0) this.sessions++;
    this.lastSession = session;
    this.see(hit.at, hit.at, hit.fields[FIELD.errorDetail] ?? 0);
  }

  write(writer: ByteWriter): void {
    writer.uint(this.occurrences);
    writer.uint(this.sessions);
    writer.uint(this.firstSeen);
    writer.uint(this.lastSeen - this.firstSeen);
    writer.uint(this.latestDetail);
  }

  absorb(reader: ByteReader): void {
    this.occurrences += reader.uint();
    this.sessions += reader.uint();
    const first = reader.uint();
    this.see(first, first + reader.uint(), reader.uint());
  }

  figures(): ErrorFigures {
    const { occurrences, sessions, latestDetail } = this;
    const [firstSeen, lastSeen] = occurrences ? [this.firstSeen, this.lastSeen] : [null, null];
    return { occurrences, sessions, firstSeen, lastSeen, latestDetail };
  }

  private see(first: number, last: number, detail: number): void {
    this.firstSeen = Math.min(this.firstSeen, first);
    if (last < this.lastSeen || (last === this.lastSeen && detail < this.latestDetail)) return;
    this.lastSeen = last;
    this.latestDetail = detail;
  }
}
