import { say } from './messages.mjs';
import { run } from './processes.mjs';
import { findProgram } from './programs.cjs';

/** Installs the needs that are missing, where this is root and has apt-get. Gives those that are still missing. */
export async function provide(needs) {
  const missing = needs.filter((need) => !need.isThere());
  const aptGet = findProgram('apt-get');
  if (missing.length === 0 || !aptGet || process.getuid?.() !== 0) return missing;

  say(`Installing ${missing.flatMap((need) => need.apt).join(', ')} with apt-get.`);
  const options = { env: { DEBIAN_FRONTEND: 'noninteractive' } };
  // A newly started server is often busy with its own updates.
  const patience = ['--option', 'DPkg::Lock::Timeout=300'];
  await run(aptGet, ['update', '--quiet'], options);
  // One at a time, so that a package that this system lacks does not hold up the others.
  for (const { apt } of missing) {
    await run(aptGet, ['install', '--quiet', '--yes', '--no-install-recommends', ...patience, ...apt], options);
  }
  return missing.filter((need) => !need.isThere());
}

export function howToInstall({ apt, mac }) {
  if (process.platform === 'darwin' && mac) return `To install: ${mac}`;
  return `To install${findProgram('apt-get') ? '' : ' on Debian'}: sudo apt-get install ${apt.join(' ')}`;
}
