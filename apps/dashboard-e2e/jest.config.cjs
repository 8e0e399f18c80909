module.exports = { preset: '../../jest.preset.cjs', displayName: 'dashboard-e2e' };
