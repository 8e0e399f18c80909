const { availableParallelism } = require('node:os');

module.exports = {
  projects: ['<rootDir>/{apps,libs,tools}/**/jest.config.cjs'],
  globalSetup: '<rootDir>/tools/setup/jest-setup.cjs',
  globalTeardown: '<rootDir>/tools/setup/jest-teardown.cjs',
  // Jest would leave a core free, though most of these tests wait for other processes.
  maxWorkers: Math.min(availableParallelism(), 8),
  testTimeout: 60_000,
};
