// Runs a command with the URL of an empty, throw-away MariaDB database as its last argument.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createDatabase, MariaDb } from './setup/mariadb.cjs';

const [command, ...args] = process.argv.slice(2);
const server = await MariaDb.create();
try {
  const [code] = await once(spawn(command, [...args, await createDatabase(server.url)], { stdio: 'inherit' }), 'exit');
  process.exitCode = code ?? 1;
} finally {
  await server.dispose();
}
