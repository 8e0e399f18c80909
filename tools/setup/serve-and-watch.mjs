import { once } from 'node:events';
import { buildApps } from './build.mjs';
import { say } from './messages.mjs';
import { onStopSignal, start } from './processes.mjs';
import { commandOf, EXECUTABLE } from './workspace.mjs';

/** Where the dashboard's development server sends the API's routes. */
const API = { HOST: '127.0.0.1', PORT: '3000' };

/** Runs the server and the dashboard, each reloading as its source changes, until one ends or a signal comes. */
export async function serveAndWatch() {
  await buildApps(['api', 'tracker']);
  say('Watching the server and the dashboard. Open http://localhost:4200 once it is built.');
  const stdio = ['ignore', 'inherit', 'inherit'];
  const children = [
    start(process.execPath, ['apps/api/build.mjs', '--watch'], { stdio }),
    start(process.execPath, ['--watch', '--watch-preserve-output', EXECUTABLE, 'serve'], { stdio, env: API }),
    start(process.execPath, [commandOf('nx'), 'serve', 'dashboard'], { stdio }),
  ];
  const exits = children.map((child) => once(child, 'exit'));
  const asked = new Promise((resolve) => onStopSignal(() => resolve('asked')));
  process.exitCode = (await Promise.race([asked, ...exits])) === 'asked' ? 0 : 1;
  for (const child of children) child.kill();
  await Promise.all(exits);
}
