import { runScript } from './setup/run-script.mjs';

runScript(async ({ buildIfStale, installIfStale }) => {
  await installIfStale();
  await buildIfStale();
  await (await import('./bench/run.mjs')).runBenchmark(process.argv.slice(2));
});
