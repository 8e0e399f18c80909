module.exports = { preset: '../../../jest.preset.cjs', displayName: 'ui' };
