import { once } from 'node:events';
import { buildApps } from './build.mjs';
import { say } from './messages.mjs';
import { onStopSignal, start } from './processes.mjs';
import { commandOf, EXECUTABLE } from './workspace.mjs';

const DASHBOARD = 'http://localhost:4200';
/** The dashboard's development server passes the API's routes on to this one, so links lead to the dashboard. */
const API = { HOST: '127.0.0.1', PORT: process.env.PORT || '3000', PUBLIC_URL: DASHBOARD };
/** The whole folder, since Node does not see what worker threads load. */
const WATCH_SERVER = ['--watch-path=dist/apps/api', '--watch-preserve-output'];

/** Runs the server and the dashboard, each reloading as its source changes, until one ends or a signal comes. */
export async function serveAndWatch() {
  await buildApps(['api', 'tracker', 'explorer']);
  say(`Watching the server and the dashboard. Open ${DASHBOARD} once it is built.`);
  const stdio = ['ignore', 'inherit', 'inherit'];
  const children = [
    start(process.execPath, ['apps/api/build.mjs', '--watch'], { stdio }),
    start(process.execPath, [...WATCH_SERVER, EXECUTABLE, 'serve'], { stdio, env: API }),
    start(process.execPath, [commandOf('nx'), 'serve', 'dashboard'], { stdio, env: { API_PORT: API.PORT } }),
  ];
  const exits = children.map((child) => once(child, 'exit'));
  const asked = new Promise((resolve) => onStopSignal(() => resolve('asked')));
  process.exitCode = (await Promise.race([asked, ...exits])) === 'asked' ? 0 : 1;
  for (const child of children) child.kill();
  await Promise.all(exits);
}
