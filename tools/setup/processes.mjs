import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { constants } from 'node:os';
import { ROOT } from './workspace.mjs';

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];

export function start(command, args, { env, ...options } = {}) {
  return spawn(command, args, { cwd: ROOT, stdio: 'inherit', env: { ...process.env, ...env }, ...options });
}

/** Calls `stop` instead of ending at a signal, until the function that it returns is called. */
export function onStopSignal(stop) {
  for (const signal of STOP_SIGNALS) process.on(signal, stop);
  return () => STOP_SIGNALS.forEach((signal) => process.off(signal, stop));
}

/** Whether the command succeeded. A signal to this process ends the command first, and then the whole script. */
export async function run(command, args, options) {
  const child = start(command, args, options);
  let received;
  const stopListening = onStopSignal((signal) => child.kill((received = signal)));
  const [code] = await once(child, 'exit').finally(stopListening);
  if (received) process.exit(128 + constants.signals[received]);
  return code === 0;
}

export function runNode(args, options) {
  return run(process.execPath, args, options);
}

/** Uses the npm that started this script, where one did. */
export function runNpm(args, options) {
  const { npm_execpath: npm = '' } = process.env;
  if (npm.endsWith('npm-cli.js')) return runNode([npm, ...args], options);
  return run('npm', args, { ...options, shell: process.platform === 'win32' });
}
