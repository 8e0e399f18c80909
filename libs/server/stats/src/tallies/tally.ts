import type { ByteReader, ByteWriter } from '../bytes';
import type { Hit, Session } from '../sessions/session';

/** Running sums. Those of two different days add up exactly to those of both, which is what makes rollups possible. */
export interface Tally<Figures = unknown> {
  /** A session's hits must come one after another, and so must a visitor's sessions. */
  add(hit: Hit, session: Session): void;
  write(writer: ByteWriter): void;
  /** Adds what another tally wrote. */
  absorb(reader: ByteReader): void;
  figures(): Figures;
}
