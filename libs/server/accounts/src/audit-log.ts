import type { Database } from '@tidemark/database';
import { type AuditOutcome, InputError } from '@tidemark/dto';
import { auditDetails } from './audit-details';

export interface AuditEntry {
  id: number;
  at: number;
  /** An email rather than a user's id, so that the entry outlives the user. */
  actor: string | null;
  via: string;
  action: string;
  outcome: AuditOutcome;
  details: string;
}

export interface Deed extends Pick<AuditEntry, 'actor' | 'via' | 'action' | 'outcome'> {
  /** Its arguments. Secrets and bulk are left out of the log. */
  details: object;
}

export interface AuditSearch {
  search?: string | null;
  limit: number;
  offset: number;
}

const MAX_ROWS = 1000;
const MAX_WORDS = 10;

export async function recordDeed(database: Database, deed: Deed): Promise<void> {
  const texts = [deed.actor, deed.via, deed.action, deed.outcome, auditDetails(deed.details)];
  const lowerCase = Buffer.from(texts.join(' ').toLowerCase());
  const sql =
    'INSERT INTO audit_log (at, actor, via, action, outcome, details, lower_case) VALUES (?, ?, ?, ?, ?, ?, ?)';
  await database.write((tx) => tx.run(sql, [Date.now(), ...texts, lowerCase]));
}

/** The entries that contain every word, whatever its case, newest first. */
export function searchAuditLog(
  database: Database,
  { search, limit, offset }: AuditSearch,
): Promise<{ entries: AuditEntry[]; total: number }> {
  if (limit < 1 || limit > MAX_ROWS) throw new InputError(`limit must be from 1 to ${MAX_ROWS}.`, 'limit');
  if (offset < 0) throw new InputError('offset must not be negative.', 'offset');
  const words = (search?.toLowerCase().match(/\S+/g) ?? []).map((word) => Buffer.from(word));
  if (words.length > MAX_WORDS) throw new InputError(`Search for at most ${MAX_WORDS} words.`, 'search');
  const matching = `FROM audit_log WHERE 1 = 1 ${'AND INSTR(lower_case, ?) > 0 '.repeat(words.length)}`;
  return database.read(async (tx) => ({
    entries: await tx.all<AuditEntry>(
      `SELECT id, at, actor, via, action, outcome, details ${matching} ORDER BY at DESC, id DESC LIMIT ? OFFSET ?`,
      [...words, limit, offset],
    ),
    total: (await tx.first<{ total: number }>(`SELECT COUNT(*) AS total ${matching}`, words))?.total ?? 0,
  }));
}
