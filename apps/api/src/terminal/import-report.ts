import type { Position } from '@tidemark/importers';
import type { ImportSummary, Source } from '@tidemark/imports';
import { Progress } from './progress';
import { counted, grouped } from './words';

/** More would only push the summary off the screen. */
const MAX_BAD_LINES = 100;

const sum = (counts: Iterable<number>): number => [...counts].reduce((total, count) => total + count, 0);

/** What the terminal shows of one file's import: bad lines and progress as they come, then a summary. */
export class ImportReport {
  /** Nothing until the file's format is known. */
  private summary?: ImportSummary;
  /** The first line that can be read in two ways. One flag settles all of its kind, so it stands for them. */
  ambiguity?: string;
  private readonly progress = new Progress();
  private badLines = 0;

  constructor(
    private readonly source: Source,
    private readonly options: { dryRun?: boolean; allErrors?: boolean },
  ) {}

  readonly onBadLine = (line: number, cause: string, reason: string): void => {
    if (reason === 'ambiguous') {
      this.ambiguity ??= `line ${line}: ${cause}`;
      if (!this.options.allErrors) return;
    }
    if (++this.badLines > MAX_BAD_LINES && !this.options.allErrors) return;
    this.progress.clear();
    console.error(`${this.source.name}:${line}: ${cause}`);
  };

  readonly onProgress = (soFar: ImportSummary, { read, size = this.source.size }: Position): void => {
    this.summary = soFar;
    const label = `${counted(soFar.stored + soFar.repeated, 'event')} from ${this.source.name}`;
    this.progress.show(label, size && read / size);
  };

  finish(): void {
    this.progress.clear();
    if (!this.summary) return;
    const { name } = this.source;
    const { dryRun, allErrors } = this.options;
    if (this.badLines > MAX_BAD_LINES && !allErrors) {
      console.error(`${name}: ${counted(this.badLines - MAX_BAD_LINES, 'more bad line')}; --all-errors lists them.`);
    }
    const { format, stored, repeated, skipped, notes } = this.summary;
    const others = `${grouped(repeated)} repeated, ${grouped(sum(skipped.values()))} skipped`;
    console.log(`${name} (${format}): ${grouped(stored)} ${dryRun ? 'to store' : 'stored'}, ${others}`);
    for (const [reason, count] of [...skipped].sort((a, b) => b[1] - a[1]))
      console.log(`  ${grouped(count)} ${reason}`);
    for (const note of notes) console.log(`  ${note}`);
  }
}
