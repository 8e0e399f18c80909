import { InputError } from '@tidemark/dto';
import { AmbiguityError } from './ambiguity';
import { detectFormat, findTable } from './detect-format';
import { customLog } from './formats/custom-log';
import { UmamiEventData } from './formats/umami-event-data';
import { decompress } from './input/decompress';
import { narrow } from './input/encoding';
import { COMMENT, isSpreadJson, JsonSplitter } from './input/json-splitter';
import { hasText, type Line, LineBuilder, type Splitter } from './input/line-builder';
import { LineSplitter } from './input/line-splitter';
import { lookAhead, peek } from './input/peek';
import { readLines } from './input/read-lines';
import { Notes } from './notes';
import { HEAD_BYTES } from './tables/header';
import { RowSplitter } from './tables/row-splitter';
import { tableFormat } from './tables/table-format';
import type { EventFile, Format, LineReader, Position, ReadContext, Reading } from './types';

const SAMPLE = { lines: 500, characters: 4_000_000 };
const BATCH = { lines: 2000, characters: 1_000_000 };

/** Works out what kind of file these bytes are, and reads it as the batches are asked for. */
export async function openEventFile(bytes: AsyncIterable<Buffer>, context: ReadContext): Promise<EventFile> {
  const notes = new Notes();
  const position: Position = { read: 0, characters: 0 };
  const eventData = new UmamiEventData(notes);
  const { maxBytes = Infinity } = context;
  const content = decompress(bytes, { notes, position, maxBytes, onEventData: (csv) => eventData.load(csv) });
  const [head, text] = await peek(narrow(content, context.encoding), HEAD_BYTES);
  const { splitter, knownFormat } = chooseReading(head, context, notes, eventData);

  const taken = new Budget(SAMPLE);
  const [groups, lines, failure] = await lookAhead(readLines(text, splitter), (group) =>
    group.some((line) => taken.isSpentAfter(line)),
  );
  const sample = groups.flat().slice(0, SAMPLE.lines);
  try {
    if (failure && sample.length === 0) throw failure.error;
    const format = knownFormat ?? detectFormat(sample);
    const batches = readBatches(lines, format.open(context, notes, sample.filter(hasText)), position);
    return { format: format.name, batches, position: () => position, notes: () => notes.list() };
  } catch (error) {
    eventData.close();
    await lines.return?.();
    throw failure ? failure.error : error;
  }
}

/** How to cut the file into records, and its format where that is known before they are read. */
function chooseReading(
  head: Buffer,
  context: ReadContext,
  notes: Notes,
  eventData: UmamiEventData,
): { splitter: Splitter; knownFormat?: Format } {
  const builder = new LineBuilder(notes);
  if (context.logFormat !== undefined) {
    return { splitter: new LineSplitter(builder), knownFormat: customLog(context.logFormat) };
  }
  if (isSpreadJson(head)) return { splitter: new JsonSplitter(builder) };
  const table = findTable(head);
  if (!table) return { splitter: new LineSplitter(builder) };
  return { splitter: new RowSplitter(table.header, notes), knownFormat: tableFormat(table, eventData) };
}

async function* readBatches(
  lines: AsyncIterable<Line[]>,
  reader: LineReader,
  position: Position,
): AsyncGenerator<Reading[]> {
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
          position.characters += budget.characters;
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
  if ('problem' in line) return { line: line.number, skipped: 'unreadable', cause: line.problem };
  try {
    return reader.read(line);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (!line.cells && COMMENT.test(line.text)) return { line: line.number, skipped: 'comment' };
    return {
      line: line.number,
      skipped: error instanceof AmbiguityError ? 'ambiguous' : 'unreadable',
      cause: error.message,
    };
  }
}

/** Limits characters as well as lines, since a few thousand long lines would fill the memory. */
class Budget {
  private lines = 0;
  characters = 0;

  constructor(private readonly limits: { lines: number; characters: number }) {}

  isSpentAfter(line: Line): boolean {
    if ('text' in line) this.characters += line.text.length;
    return ++this.lines >= this.limits.lines || this.characters >= this.limits.characters;
  }
}
