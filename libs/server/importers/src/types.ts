import type { TextLine } from './input/line-builder';
import type { Notes } from './notes';
import type { ReadOptions } from './read-options';

/** The site that a file is read for, and how to read it. */
export interface ReadContext extends ReadOptions {
  domain: string;
  isOwnHost(host: string): boolean;
  /** Whether the site's settings keep out this page, or this visitor's address. */
  excludes(url: string, address?: string): boolean;
  timezone: string;
  /** The site's day at an instant, as a number. */
  dayOf(ms: number): number;
  /** Keys the hashes of visitors and ids from logs. It must last, or a second import would count again. */
  secret: string;
  /** The country of an address. */
  locate(address: string): string | undefined;
}

/** What one line gave: an event that is still to be validated, or the reason for none. */
export type Reading = { line: number; event: unknown } | { line: number; skipped: string; cause?: string };

export interface EventFile {
  format: string;
  batches: AsyncIterable<Reading[]>;
  /** How many bytes have been read. For a zip file these are the bytes of its content, whose size is known. */
  position(): Position;
  /** What had to be assumed about the lines read so far. */
  notes(): string[];
}

export interface Position {
  read: number;
  size?: number;
  /** The length of the lines that have been handed on. */
  characters: number;
}

/** Reads the lines of one file, in order. They come trimmed, and never blank. */
export interface LineReader {
  /** Gives nothing for a header, and throws an InputError for a line that it cannot read. */
  read(line: TextLine): Reading | undefined;
  close?(): void;
}

export interface Format {
  name: string;
  /** `sample` has the file's first lines, which may show how it writes its dates and numbers. */
  open(context: ReadContext, notes: Notes, sample: TextLine[]): LineReader;
}

export interface LineFormat extends Format {
  /** Whether a line speaks for this format. The format that most of a file's first lines speak for reads it. */
  recognises(text: string): boolean;
}
