import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { eventually, findProgram, freePort } from '@tidemark/testing';

/** Runs the Caddyfile that operators are given, on loopback and with a certificate from Caddy's own authority. */
export async function startCaddy(folder: string, origins: string[], env: Record<string, string> = {}) {
  const port = await freePort();
  const options = ['admin off', 'local_certs', 'skip_install_trust', 'auto_https disable_redirects'];
  const shipped = readFileSync(join(__dirname, '../../../deploy/Caddyfile'), 'utf8');
  const file = join(folder, 'Caddyfile');
  writeFileSync(file, `{\n${[...options, 'default_bind 127.0.0.1'].join('\n')}\n}\n${shipped}`);

  const caddy = spawn(findProgram('caddy'), ['run', '--config', file], {
    stdio: 'ignore',
    env: {
      XDG_DATA_HOME: folder,
      XDG_CONFIG_HOME: folder,
      TIDEMARK_DOMAIN: `localhost:${port}`,
      TIDEMARK_NODES: origins.map((origin) => new URL(origin).host).join(' '),
      ...env,
    },
  });
  const ended = once(caddy, 'exit');
  const stop = () => (caddy.kill(), ended);
  const authority = join(folder, 'caddy/pki/authorities/local/root.crt');
  await eventually(() => expect(existsSync(authority)).toBe(true)).catch(async (error) => {
    await stop();
    throw error;
  });
  return { port, ca: readFileSync(authority), stop };
}
