import { DAY_MS } from '@tidemark/dto';
import { ByteReader, ByteWriter } from '../bytes';
import { SESSION_DIMENSIONS } from './dimensions';
import { type Hit, makeSession, type Session } from './session';

// block   = (visitor, section of sessions)*
// session = dimension ids, section of hits
// hit     = type and which fields follow, ms since the hit before, page id, fields
//
// A fold swaps one visitor's section without reading the others; a filter steps over the hits of sessions it rejects.

const TYPES = 8;
const NO_FIELDS: Hit['fields'] = [];

/** No zone's day starts earlier than this, so a first hit's time is never negative. */
const epochOf = (day: number): number => (day - 1) * DAY_MS;

/** Scaled measures mostly end in 000, which a flag in the lowest bit says in less room. */
const shrink = (value: number): number => (value % 1000 ? 2 * value + 1 : value / 500);
const expand = (value: number): number => (value % 2 ? (value - 1) / 2 : value * 500);

const sessionWriter = new ByteWriter();
const hitWriter = new ByteWriter();

function encodeHits(day: number, hits: Hit[]): Buffer {
  let previous = epochOf(day);
  for (const { type, at, page, fields } of hits) {
    const present = fields.reduce<number>(
      (mask, value, field) => (value === undefined ? mask : mask | (1 << field)),
      0,
    );
    hitWriter.uint(type + TYPES * present);
    hitWriter.uint(at - previous);
    hitWriter.uint(page);
    for (const value of fields) if (value !== undefined) hitWriter.uint(shrink(value));
    previous = at;
  }
  return hitWriter.take();
}

function decodeHits(day: number, reader: ByteReader, end: number): Hit[] {
  const hits: Hit[] = [];
  let at = epochOf(day);
  while (reader.position < end) {
    const head = reader.uint();
    at += reader.uint();
    const page = reader.uint();
    let fields = NO_FIELDS;
    if (head >= TYPES) {
      const values: (number | undefined)[] = [];
      for (let present = head >> 3; present; present >>= 1)
        values.push(present & 1 ? expand(reader.uint()) : undefined);
      fields = values;
    }
    hits.push({ type: head % TYPES, at, page, fields });
  }
  return hits;
}

export function encodeSessions(day: number, sessions: Session[]): Buffer {
  for (const session of sessions) {
    for (const id of session.dimensions) sessionWriter.uint(id);
    sessionWriter.section(encodeHits(day, session.hits));
  }
  return sessionWriter.take();
}

/** Each visitor's encoded sessions. */
export type Block = Map<number, Uint8Array>;

export function encodeBlock(block: Block): Buffer {
  const writer = new ByteWriter();
  for (const [visitor, sessions] of block) {
    writer.int(visitor);
    writer.section(sessions);
  }
  return writer.take();
}

export function decodeBlock(bytes: Uint8Array): Block {
  const block: Block = new Map();
  for (const reader = new ByteReader(bytes); !reader.isDone;) block.set(reader.int(), reader.section());
  return block;
}

export interface SessionSink {
  /** Must not keep the list, which is used again. */
  wants(dimensions: number[]): boolean;
  take(session: Session): void;
}

let visitorDays = 0;
const dimensions = SESSION_DIMENSIONS.map(() => 0);

/** Hands over a block's sessions, each visitor's one after another. */
export function scanBlock(day: number, bytes: Uint8Array, sink: SessionSink): void {
  for (const reader = new ByteReader(bytes); !reader.isDone;) {
    reader.skipUint();
    const visitorDay = ++visitorDays;
    for (const visitorEnd = reader.sectionEnd(); reader.position < visitorEnd;) {
      for (let index = 0; index < dimensions.length; index++) dimensions[index] = reader.uint();
      const end = reader.sectionEnd();
      if (sink.wants(dimensions)) sink.take(makeSession(visitorDay, dimensions.slice(), decodeHits(day, reader, end)));
      reader.position = end;
    }
  }
}
