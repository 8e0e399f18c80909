import { runScript } from './setup/run-script.mjs';

runScript(({ GALERA, NGINX, runTests }) =>
  runTests([GALERA, NGINX], ['--config', 'apps/api-e2e/cluster/jest.cluster.cjs', ...process.argv.slice(2)]),
);
