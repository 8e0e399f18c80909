module.exports = { preset: '../../../jest.preset.cjs', displayName: 'banded-fill' };
