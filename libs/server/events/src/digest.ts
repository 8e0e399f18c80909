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

function hexOf(integer: number, digits: 8 | 12): string {
  return (integer + (digits === 8 ? 2 ** 31 : 2 ** 47)).toString(16).padStart(digits, '0');
}

const SPELLED = /^tm_[0-9a-f]+$/;

/** A digest that an export has spelled out stands for itself, so that its event is known again. */
function hexDigest(text: string, digits: number): string {
  return text.length === 3 + digits && SPELLED.test(text) ? text.slice(3) : hash('sha256', text);
}

export const spellId = ({ idHigh, idLow }: IdDigest): string => `tm_${hexOf(idHigh, 12)}${hexOf(idLow, 8)}`;

export const spellVisitor = (visitor: number): string => `tm_${hexOf(visitor, 12)}`;

export function digestId(id: string): IdDigest {
  const hex = hexDigest(id, 20);
  return { idHigh: integerAt(hex, 0, 12), idLow: integerAt(hex, 12, 8) };
}

/** 48 bits, which need only tell apart the visitors of one site on one day. */
export function digestVisitor(visitor: string): number {
  return integerAt(hexDigest(visitor, 12), 0, 12);
}

/** Texts are keyed by this, since no collation that both databases have compares them byte for byte. */
export function digestText(text: string): Buffer {
  return hash('sha256', text, 'buffer').subarray(0, 12);
}
