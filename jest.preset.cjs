const { compilerOptions } = require('./tsconfig.base.json');
const { join } = require('node:path');

const swc = {
  jsc: {
    target: 'es2022',
    parser: { syntax: 'typescript', decorators: true },
    transform: { legacyDecorator: true, useDefineForClassFields: false },
  },
};

/** What every project's Jest configuration starts from. */
module.exports = {
  testEnvironment: 'node',
  testMatch: ['<rootDir>/**/*.spec.ts'],
  transform: { '\\.(ts|m?js)$': ['@swc/jest', swc] },
  // In Jest's sandbox each use of a global costs a slow lookup.
  sandboxInjectedGlobals: ['Math'],
  // These packages ship as ES modules only.
  transformIgnorePatterns: ['/node_modules/(?!error-stack-parser-es/)'],
  moduleNameMapper: Object.fromEntries(
    Object.entries(compilerOptions.paths).map(([name, [path]]) => [`^${name}$`, join(__dirname, path)]),
  ),
};
