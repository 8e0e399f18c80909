import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageFolderOf } from './bundled-packages.mjs';
import { inWorkspace } from './setup/workspace.mjs';

function noticeOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((file) => file.isFile() && /^(licen[cs]e|notice|copying)/i.test(file.name))
    .map((file) => readFileSync(join(folder, file.name), 'utf8').trim());
  return [`${name} ${version} (${license})`, ...texts].join('\n\n');
}

/** Writes the licence of every package that went into an esbuild bundle beside it, as those licences ask. */
export function writeLicences({ inputs }, outdir) {
  const folders = new Set(Object.keys(inputs).flatMap((path) => packageFolderOf(path) ?? []));
  const notices = [...folders].sort().map((folder) => noticeOf(inWorkspace(folder)));
  writeFileSync(join(outdir, 'licenses.txt'), `${notices.join(`\n\n${'-'.repeat(80)}\n\n`)}\n`);
}
