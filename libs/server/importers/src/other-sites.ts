import type { Notes } from './notes';
import { quote } from './quote';
import type { Reading } from './types';

const MAX_NAMED = 3;

/** Skips other sites' lines, and names the first few hosts in case one is the site's own after all. */
export class OtherSites {
  private readonly named = new Set<string>();

  constructor(private readonly notes: Notes) {}

  skip(host: string, line: number): Reading {
    if (this.named.size < MAX_NAMED) this.named.add(host);
    if (this.named.has(host)) this.notes.add(`${quote(host)} is not one of the site's hosts, and was skipped`);
    return { line, skipped: 'other site' };
  }
}
