import { encodedMap, presortedDecodedMap, type SourceMapSegment } from '@jridgewell/trace-mapping';
import { SOURCES } from './bundle-sources';

export const SAMPLE_SCRIPT = 'assets/app.js';

/** A place in the site's code: a file, and the text that begins there. */
export type Place = [file: keyof typeof SOURCES, text: string];

interface Word {
  source: number;
  offset: number;
  line: number;
  column: number;
  text: string;
  /** Where it is in the bundle, which is one line of all the words. */
  bundleColumn: number;
}

const FILES = Object.keys(SOURCES);

function* readWords(): Generator<Word> {
  let bundleColumn = 0;
  for (const [source, code] of Object.values(SOURCES).entries()) {
    for (const { 0: text, index: offset } of code.matchAll(/\w+/g)) {
      const lines = code.slice(0, offset).split('\n');
      yield { source, offset, line: lines.length - 1, column: lines.at(-1)?.length ?? 0, text, bundleColumn };
      bundleColumn += text.length + 1;
    }
  }
}

let known: Word[] | undefined;
const words = (): Word[] => (known ??= [...readWords()]);

/** The line and column that a browser would report for the place. */
export function positionInBundle([file, text]: Place): string {
  const [source, offset] = [FILES.indexOf(file), SOURCES[file].indexOf(text)];
  const word = words().find((each) => each.source === source && each.offset === offset);
  if (!word) throw new Error(`No word of ${file} begins ${text}`);
  return `1:${word.bundleColumn + 1}`;
}

export function sampleSourceMap(): string {
  const names = [...new Set(words().map(({ text }) => text))];
  const segments = words().map((word): SourceMapSegment => {
    return [word.bundleColumn, word.source, word.line, word.column, names.indexOf(word.text)];
  });
  const sourcesContent = Object.values(SOURCES);
  const map = presortedDecodedMap({ version: 3, sources: FILES, sourcesContent, names, mappings: [segments] });
  return JSON.stringify(encodedMap(map));
}
