import { type Database, Note, type Transaction } from '@tidemark/database';
import { InputError, NOTE_LIMITS } from '@tidemark/dto';
import { Between } from 'typeorm';

export type NoteDetails = Pick<Note, 'day' | 'text'>;

const MAX_DAY = 2 ** 31 - 1;

function checkText(typed: string): string {
  const text = typed
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .toWellFormed();
  if (!text) throw new InputError('A note needs some text.', 'text');
  if (Array.from(text).length <= NOTE_LIMITS.characters) return text;
  throw new InputError(`A note has at most ${NOTE_LIMITS.characters} characters.`, 'text');
}

async function requireNote({ manager }: Transaction, siteId: number, id: number): Promise<Note> {
  const note = await manager.findOneBy(Note, { siteId, id });
  if (note) return note;
  throw new InputError('The site has no such note. Someone may have deleted it.', 'id');
}

/** Earliest first. */
export function listNotes(
  database: Database,
  siteId: number,
  start?: number | null,
  end?: number | null,
): Promise<Note[]> {
  const day = Between(start ?? -MAX_DAY, end ?? MAX_DAY);
  return database.read(({ manager }) =>
    manager.find(Note, { where: { siteId, day }, order: { day: 'ASC', id: 'ASC' } }),
  );
}

export function addNote(database: Database, siteId: number, { day, text: typed }: NoteDetails): Promise<Note> {
  const text = checkText(typed);
  return database.write(async ({ manager }) => {
    if ((await manager.countBy(Note, { siteId })) >= NOTE_LIMITS.perSite) {
      throw new InputError(`A site has at most ${NOTE_LIMITS.perSite.toLocaleString('en-US')} notes. Delete some.`);
    }
    const note = manager.create(Note, { siteId, day, text });
    await manager.insert(Note, note);
    return note;
  });
}

export function editNote(database: Database, siteId: number, id: number, details: NoteDetails): Promise<Note> {
  const text = checkText(details.text);
  return database.write(async (tx) => {
    await tx.manager.update(Note, { siteId, id }, { day: details.day, text });
    return requireNote(tx, siteId, id);
  });
}

export function deleteNote(database: Database, siteId: number, id: number): Promise<Note> {
  return database.write(async (tx) => {
    const note = await requireNote(tx, siteId, id);
    await tx.manager.delete(Note, id);
    return note;
  });
}
