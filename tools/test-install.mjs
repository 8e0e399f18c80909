import { runScript } from './setup/run-script.mjs';

runScript(({ INSTALL_TOOLS, runTests }) =>
  runTests([INSTALL_TOOLS], ['--config', 'apps/api-e2e/install/jest.install.cjs', ...process.argv.slice(2)]),
);
