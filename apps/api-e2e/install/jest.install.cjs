// Not named jest.config.cjs, so that `npm test` leaves this slow suite to `npm run test:install`.
module.exports = {
  preset: '../../../jest.preset.cjs',
  testMatch: ['<rootDir>/*.install.ts'],
  testTimeout: 900_000,
  verbose: true,
};
