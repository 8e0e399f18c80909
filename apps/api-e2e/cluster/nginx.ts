import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { eventually, findProgram, freePort, makeCertificate } from '@tidemark/testing';

/** Runs the nginx file that operators are given, changed only in its addresses and certificate. */
export async function startNginx(folder: string, origins: string[]) {
  const { cert, key } = makeCertificate(folder, 'nginx');
  const [port, securePort] = [await freePort(), await freePort()];
  const site = readFileSync(join(__dirname, '../../../deploy/nginx.conf'), 'utf8')
    .replace(/server 127\.0\.0\.1:3000(.*)/, (_, rest) =>
      origins.map((o) => `server ${new URL(o).host}${rest}`).join(''),
    )
    .replace('listen 443 ssl;', `listen 127.0.0.1:${securePort} ssl; listen 127.0.0.1:${port};`)
    .replace('/etc/ssl/tidemark/fullchain.pem', cert)
    .replace('/etc/ssl/tidemark/privkey.pem', key);
  const spools = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((name) => `${name}_temp_path ${name};`);
  const main = `daemon off; master_process off; pid nginx.pid; events {} http { ${spools.join(' ')}\n${site} }`;
  writeFileSync(join(folder, 'nginx.conf'), main);

  const nginx = spawn(findProgram('nginx'), ['-p', folder, '-c', 'nginx.conf', '-e', 'nginx.log'], { stdio: 'ignore' });
  const ended = once(nginx, 'exit');
  const origin = `http://127.0.0.1:${port}`;
  await eventually(() => fetch(`${origin}/livez`));
  return { origin, securePort, cert, stop: () => (nginx.kill(), ended) };
}
