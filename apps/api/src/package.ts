import { readFileSync } from 'node:fs';

/** A file of the installed package. Every built module lies in dist/apps/api. */
export const ownFile = (path: string): URL => new URL(`../../../${path}`, import.meta.url);

export const VERSION = (JSON.parse(readFileSync(ownFile('package.json'), 'utf8')) as { version: string }).version;
