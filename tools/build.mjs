import { runScript } from './setup/run-script.mjs';

runScript(async ({ build, installIfStale }) => {
  await installIfStale();
  await build();
});
