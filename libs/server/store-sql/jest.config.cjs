module.exports = { preset: '../../../jest.preset.cjs', displayName: 'store-sql' };
