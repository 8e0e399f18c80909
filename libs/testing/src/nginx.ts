import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { findProgram } from '../../../tools/setup/programs.cjs';
import { eventually } from './eventually';

/** Runs nginx in a folder, with `site` as its `http` block, and waits until it listens on `port`. */
export async function runNginx(folder: string, site: string, port: number) {
  const spools = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((name) => `${name}_temp_path ${name};`);
  const main = `daemon off; master_process off; pid nginx.pid; events {} http { ${spools.join(' ')}\n${site} }`;
  writeFileSync(join(folder, 'nginx.conf'), main);

  const nginx = spawn(findProgram('nginx'), ['-p', folder, '-c', 'nginx.conf', '-e', 'nginx.log'], { stdio: 'ignore' });
  const ended = once(nginx, 'exit');
  await eventually(async () => {
    const socket = connect(port, '127.0.0.1');
    await once(socket, 'connect');
    socket.destroy();
  });
  return { stop: () => (nginx.kill(), ended) };
}
