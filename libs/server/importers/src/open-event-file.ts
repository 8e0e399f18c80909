import { InputError } from '@tidemark/dto';
import { detectFormat, unknownFormat } from './detect-format';
import type { Line } from './input/line-builder';
import { lookAhead } from './input/peek';
import { readLines } from './input/read-lines';
import { Notes } from './notes';
import type { EventFile, Format, LineReader, ReadContext, Reading } from './types';

const SAMPLE = { lines: 500, characters: 4_000_000 };
const BATCH = { lines: 2000, characters: 4_000_000 };

const EMPTY: Format = { name: 'empty', recognises: () => false, open: () => ({ read: () => undefined }) };

/** Works out what kind of file these bytes are, and reads it as the batches are asked for. */
export async function openEventFile(bytes: AsyncIterable<Buffer>, context: ReadContext): Promise<EventFile> {
  const notes = new Notes();
  const taken = new Budget(SAMPLE);
  const [groups, lines, failure] = await lookAhead(readLines(bytes, notes), (group) =>
    group.some((line) => taken.isSpentAfter(line)),
  );
  const sample = groups.flat().slice(0, SAMPLE.lines);
  const format = sample.length === 0 && !failure ? EMPTY : detectFormat(sample);
  if (!format) {
    await lines.return?.();
    throw failure ? failure.error : unknownFormat(sample);
  }
  return { format: format.name, batches: readBatches(lines, format.open(context, notes)), notes: () => notes.list() };
}

async function* readBatches(lines: AsyncIterable<Line[]>, reader: LineReader): AsyncGenerator<Reading[]> {
  let batch: Reading[] = [];
  let budget = new Budget(BATCH);
  try {
    for await (const group of lines) {
      for (const line of group) {
        const reading = read(line, reader);
        if (!reading) continue;
        batch.push(reading);
        if (budget.isSpentAfter(line)) {
          const full = batch;
          [batch, budget] = [[], new Budget(BATCH)];
          yield full;
        }
      }
    }
  } catch (error) {
    if (batch.length > 0) yield batch;
    throw error;
  } finally {
    reader.close?.();
  }
  if (batch.length > 0) yield batch;
}

function read(line: Line, reader: LineReader): Reading | undefined {
  if ('fault' in line) return { line: line.number, skipped: 'unreadable', cause: line.fault };
  try {
    return reader.read(line.text, line.number);
  } catch (error) {
    if (error instanceof InputError) return { line: line.number, skipped: 'unreadable', cause: error.message };
    throw error;
  }
}

/** Limits characters as well as lines, since a few thousand long lines would fill the memory. */
class Budget {
  private lines = 0;
  private characters = 0;

  constructor(private readonly limits: { lines: number; characters: number }) {}

  isSpentAfter(line: Line): boolean {
    if ('text' in line) this.characters += line.text.length;
    return ++this.lines >= this.limits.lines || this.characters >= this.limits.characters;
  }
}
