import { runScript } from './setup/run-script.mjs';

runScript(({ CADDY, GALERA, NGINX, runTests }) =>
  runTests([GALERA, NGINX, CADDY], ['--config', 'apps/api-e2e/cluster/jest.cluster.cjs', ...process.argv.slice(2)]),
);
