module.exports = {
  projects: ['<rootDir>/{apps,libs,tools}/**/jest.config.cjs'],
  globalSetup: '<rootDir>/tools/setup/jest-setup.cjs',
  globalTeardown: '<rootDir>/tools/setup/jest-teardown.cjs',
  testTimeout: 60_000,
};
