import js from '@eslint/js';
import nx from '@nx/eslint-plugin';
import angular from 'angular-eslint';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const TESTS = ['**/*.spec.ts', '**/test/**', 'apps/*-e2e/**', 'libs/testing/**', 'libs/server/store-contract/**'];
const ANGULAR_PROJECTS = '{apps/dashboard,libs/web/charts,libs/web/ui}';

/** Plain scripts that run before anything is built, so they have no alias. Only builds and tests use them. */
const SET_UP = '^(\\.\\./)+tools/';

const mayImport = (sourceTag, ...onlyDependOnLibsWithTags) => ({ sourceTag, onlyDependOnLibsWithTags });

/** The server's libraries, lowest first. Each may import those of the layers below it. */
const LAYERS = ['base', 'data', 'pipeline', 'contract', 'store', 'feature', 'api'].map((name) => `layer:${name}`);

// Server and web meet only in shared.
const depConstraints = [
  mayImport('scope:shared', 'scope:shared', 'scope:testing'),
  mayImport('scope:server', 'scope:server', 'scope:shared', 'scope:testing'),
  mayImport('scope:web', 'scope:web', 'scope:shared', 'scope:testing'),
  mayImport('scope:testing', 'scope:shared', 'scope:testing'),
  mayImport('scope:tools', 'scope:shared', 'scope:testing'),
  mayImport('layer:standalone', 'scope:testing'),
  ...LAYERS.map((layer, index) =>
    // Features build on each other. The linter refuses cycles.
    mayImport(
      layer,
      ...LAYERS.slice(0, layer === 'layer:feature' ? index + 1 : index),
      'scope:shared',
      'scope:testing',
    ),
  ),
];

export default defineConfig(
  globalIgnores(['**/dist', '**/generated', '.nx', '.angular', 'data', 'tmp', 'coverage']),
  js.configs.recommended,
  {
    plugins: { '@nx': nx },
    files: ['**/*.{ts,mjs,cjs}'],
    rules: { '@nx/enforce-module-boundaries': ['error', { depConstraints, allow: [SET_UP] }], eqeqeq: 'error' },
  },
  { files: ['**/*.{mjs,cjs}'], languageOptions: { globals: globals.node } },
  { files: ['**/*.ts'], extends: [ts.configs.strict] },
  {
    files: ['**/*.ts'],
    ignores: TESTS,
    extends: [ts.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-confusing-void-expression': [
        'error',
        { ignoreArrowShorthand: true, ignoreVoidReturningFunctions: true },
      ],
      '@typescript-eslint/no-extraneous-class': ['error', { allowWithDecorator: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      'no-restricted-imports': [
        'error',
        ...['@tidemark/testing', '@tidemark/store-contract'].map((name) => ({
          name,
          message: 'Only tests may import it.',
        })),
      ],
    },
  },
  {
    // type-graphql's classes only declare the schema. Resolvers return plain objects of their shape.
    files: ['libs/server/graphql/**/*.ts'],
    rules: { '@typescript-eslint/no-unsafe-class-instance-assignment': 'off' },
  },
  {
    files: TESTS.map((pattern) => [pattern, '**/*.ts']),
    rules: { '@typescript-eslint/no-explicit-any': 'off', '@typescript-eslint/no-non-null-assertion': 'off' },
  },
  {
    files: [`${ANGULAR_PROJECTS}/**/*.ts`],
    extends: [angular.configs.tsRecommended],
    processor: angular.processInlineTemplates,
  },
  {
    files: [`${ANGULAR_PROJECTS}/**/*.html`],
    extends: [angular.configs.templateRecommended, angular.configs.templateAccessibility],
    // An icon button draws its own content, and must have a label.
    rules: { '@angular-eslint/template/elements-content': ['error', { allowList: ['tmIcon'] }] },
  },
);
