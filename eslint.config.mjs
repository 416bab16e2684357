import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import tseslint from 'typescript-eslint';

// Each folder of src/ may import only from those after it.
const LAYERS = [
  'cli',
  'demo',
  'server',
  'resolvers',
  'schema',
  'delivery',
  'services',
  'events',
  'compute',
  'files',
  'db',
  'entities',
  'engine',
];
const ENGINE_MUST_NOT_KNOW = ['node:*', 'graphql*', 'type-graphql', 'typeorm', 'sqlite3', 'pg', 'piscina'];

// So may each folder of src/services/. The files that lie directly in it serve them all.
const SERVICE_LAYERS = [
  'upgrade',
  'remedies',
  'exports',
  'imports',
  'analytics',
  'alerts',
  'complaints',
  'procedure',
  'channels',
  'stations',
  'verdicts',
  'licences',
  'notices',
  'uses',
  'cells',
  'credentials',
  'people',
  'audit',
  'register',
];

const serviceZones = SERVICE_LAYERS.slice(1).map((layer, at) => ({
  target: `src/services/${layer}`,
  from: SERVICE_LAYERS.slice(0, at + 1).map((above) => `src/services/${above}`),
  message: `services/${layer} lies below that folder.`,
}));

const layering = LAYERS.slice(1).map((layer, at) => ({
  files: [`src/${layer}/**/*.ts`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^(\\.\\./)+(${LAYERS.slice(0, at + 1).join('|')})(/|$)`,
            message: `${layer} lies below that layer.`,
          },
          ...(layer === 'engine' ? [{ group: ENGINE_MUST_NOT_KNOW, message: 'The engine is pure.' }] : []),
        ],
      },
    ],
  },
}));

export default tseslint.config(
  { ignores: ['dist/', 'coverage/', '**/generated/'] },
  tseslint.configs.strict,
  {
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      '@typescript-eslint/no-extraneous-class': ['error', { allowWithDecorator: true }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }],
    },
  },
  // Commands load their heavy code only when they run.
  { files: ['**/*.cjs', 'src/cli/**'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  { files: ['test/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  {
    files: ['src/**/*.ts', 'web/**/*.{ts,tsx}'],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts', '.tsx'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts', '.tsx'] },
      'import-x/resolver-next': [createNodeResolver({ extensions: ['.ts', '.tsx', '.js'] })],
    },
    rules: {
      'import-x/no-restricted-paths': ['error', { zones: serviceZones }],
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-misused-promises': 'error',
    },
  },
  layering,
  {
    files: ['src/client/**/*.ts'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              regex: '^(?!\\./|graphql-ws/client$)',
              message: 'The client runs in browsers, and loads no server code.',
            },
          ],
        },
      ],
    },
  },
);
