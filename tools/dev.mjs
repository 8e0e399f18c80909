import { runScript } from './setup/run-script.mjs';

runScript(async ({ installIfStale, serveAndWatch }) => {
  await installIfStale();
  await serveAndWatch();
});
