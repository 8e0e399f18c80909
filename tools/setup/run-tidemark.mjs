import { pathToFileURL } from 'node:url';
import { EXECUTABLE } from './workspace.mjs';

/** Runs the command in this very process, so that signals and the exit code need no passing on. */
export async function runTidemark(args) {
  process.argv = [process.execPath, EXECUTABLE, ...args];
  await import(pathToFileURL(EXECUTABLE).href);
}
