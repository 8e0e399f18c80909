import { type Conversions, percentOf } from '@tidemark/dto';
import type { ByteReader, ByteWriter } from '../bytes';
import type { Hit, Session } from '../sessions/session';
import type { Tally } from './tally';

export class ConversionTally implements Tally<Conversions> {
  private sessions = 0;
  private conversions = 0;
  private lastSession: Session | undefined = undefined;

  constructor(private readonly converts: (session: Session) => boolean) {}

  add(_: Hit, session: Session): void {
    if (session === this.lastSession) return;
    this.lastSession = session;
    this.sessions++;
    if (this.converts(session)) this.conversions++;
  }

  write(writer: ByteWriter): void {
    writer.uint(this.sessions);
    writer.uint(this.conversions);
  }

  absorb(reader: ByteReader): void {
    this.sessions += reader.uint();
    this.conversions += reader.uint();
  }

  figures(): Conversions {
    const { sessions, conversions } = this;
    return { sessions, conversions, rate: percentOf(conversions, sessions) };
  }
}
