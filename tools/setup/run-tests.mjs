import { buildIfStale } from './build.mjs';
import { installIfStale } from './install.mjs';
import { say, SetUpError } from './messages.mjs';
import { runNode } from './processes.mjs';
import { howToInstall, provide } from './system-packages.mjs';
import { commandOf } from './workspace.mjs';

/** Sets up all that the tests need, the given system packages too, and runs Jest. */
export async function runTests(needs, jestArguments) {
  const skipped = await findSkipped(needs);
  await installIfStale();
  await buildIfStale();
  const flags = Object.fromEntries(skipped.map(({ skipFlag }) => [skipFlag, '1']));
  const passed = await runNode([commandOf('jest'), ...jestArguments], { env: { ...flags, NODE_ENV: 'test' } });
  // Said last, where it is read.
  for (const { suites, cause } of skipped) say(`Skipped the ${suites}: ${cause}`);
  process.exitCode = passed ? 0 : 1;
}

/** The needs whose suites cannot run, each with the cause. */
async function findSkipped(needs) {
  const declined = needs.filter(({ skipFlag }) => process.env[skipFlag]);
  const missing = await provide(needs.filter((need) => !declined.includes(need)));
  const skipped = [
    ...declined.map((need) => ({ ...need, cause: `${need.skipFlag} is set.` })),
    ...missing.map((need) => ({ ...need, cause: `${need.name} was not found. ${howToInstall(need)}` })),
  ];
  const refusals = skipped
    .filter(({ skipFlag }) => process.env.CI === 'true' || !skipFlag)
    .map(({ suites, cause }) => `The ${suites} must run, but ${cause}`);
  if (refusals.length > 0) throw new SetUpError(refusals.join('\n'));
  return skipped;
}
