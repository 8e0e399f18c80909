import { hash } from 'node:crypto';

/** An event's id as 80 bits, in two integers that JavaScript and both databases hold exactly. */
export interface IdDigest {
  idHigh: number;
  idLow: number;
}

/** Signed, because SQLite then needs only `digits / 2` bytes for it. */
function integerAt(hex: string, from: number, digits: 8 | 12): number {
  return parseInt(hex.slice(from, from + digits), 16) - (digits === 8 ? 2 ** 31 : 2 ** 47);
}

export function digestId(id: string): IdDigest {
  const hex = hash('sha256', id);
  return { idHigh: integerAt(hex, 0, 12), idLow: integerAt(hex, 12, 8) };
}

/** 48 bits, which need only tell apart the visitors of one site on one day. */
export function digestVisitor(visitor: string): number {
  return integerAt(hash('sha256', visitor), 0, 12);
}

/** Texts are keyed by this, since no collation that both databases have compares them byte for byte. */
export function digestText(text: string): Buffer {
  return hash('sha256', text, 'buffer').subarray(0, 12);
}
