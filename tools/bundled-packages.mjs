import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { inWorkspace } from './setup/workspace.mjs';

const listOf = (app) => inWorkspace(`dist/bundles/${app}-packages.json`);

/** The folder of the package that holds one of esbuild's inputs, if a package does. */
export const packageFolderOf = (input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input.replace(/^[^/]*:/, ''))?.[0];

/**
 * Records the packages that have code in an app's bundles, from esbuild's metafiles. `others` are the folders of
 * packages whose data went in some other way.
 */
export function recordBundledPackages(app, metafiles, others = []) {
  const folders = metafiles
    .flatMap(({ outputs }) => Object.values(outputs))
    .flatMap(({ inputs }) => Object.entries(inputs))
    .flatMap(([input, { bytesInOutput }]) => (bytesInOutput > 0 && packageFolderOf(input)) || []);
  const packages = [...new Set([...folders, ...others])].map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(inWorkspace(folder, 'package.json'), 'utf8'));
    return { name, version, license };
  });
  mkdirSync(inWorkspace('dist/bundles'), { recursive: true });
  writeFileSync(listOf(app), JSON.stringify(packages));
}

export const bundledPackagesOf = (app) => JSON.parse(readFileSync(listOf(app), 'utf8'));
