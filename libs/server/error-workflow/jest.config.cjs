module.exports = { preset: '../../../jest.preset.cjs', displayName: 'error-workflow' };
