// Not named jest.config.cjs, so that `npm test` leaves this slow suite to `npm run test:cluster`.
module.exports = {
  preset: '../../../jest.preset.cjs',
  testMatch: ['<rootDir>/*.cluster.ts'],
  testTimeout: 300_000,
  verbose: true,
};
