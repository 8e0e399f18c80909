// package.json starts this with `exec`, because Debian's sh would stay between npm and the server and swallow SIGTERM.
// Windows has no `exec`, and takes the command after `||`.
import { runScript } from './setup/run-script.mjs';

runScript(async ({ buildIfStale, installIfStale, runTidemark }) => {
  await installIfStale();
  await buildIfStale();
  await runTidemark(['serve', ...process.argv.slice(2)]);
});
