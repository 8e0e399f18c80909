module.exports = {
  projects: ['<rootDir>/{apps,libs}/**/jest.config.cjs'],
  testTimeout: 60_000,
};
