import { runScript } from './setup/run-script.mjs';

runScript(({ CHROMIUM, MARIADB, OPTIONAL_NGINX, runTests }) =>
  runTests([CHROMIUM, MARIADB, OPTIONAL_NGINX], process.argv.slice(2)),
);
