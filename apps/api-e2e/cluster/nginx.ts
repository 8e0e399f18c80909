import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { eventually, freePort, makeCertificate, runNginx } from '@tidemark/testing';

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
  const { stop } = await runNginx(folder, site, port);
  const origin = `http://127.0.0.1:${port}`;
  await eventually(() => fetch(`${origin}/livez`));
  return { origin, securePort, cert, stop };
}
