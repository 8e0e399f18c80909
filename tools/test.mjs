import { runScript } from './setup/run-script.mjs';

runScript(({ CHROMIUM, MARIADB, runTests }) => runTests([CHROMIUM, MARIADB], process.argv.slice(2)));
