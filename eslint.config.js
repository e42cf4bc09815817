import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';

const requireTool = createRequire(new URL('tools/package.json', import.meta.url));
const js = requireTool('@eslint/js');
const { defineConfig, globalIgnores } = requireTool('eslint/config');
const globals = requireTool('globals');
const typescript = requireTool('typescript-eslint');

const DIALECTS = readdirSync(new URL('js/dialects', import.meta.url));

/** Imports run down the layout in docs/contributing/architecture.md, and no dialect imports another. */
const forbidImports = (folder, names) => ({
  files: [`js/${folder}/**/*.ts`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^(\\.\\./)+(${names.join('|')})/`,
            message: `js/${folder} must not import from ${names.join(', ')}.`,
          },
        ],
      },
    ],
  },
});

export default defineConfig(
  globalIgnores(['build', 'dist', 'js/generated']),
  js.configs.recommended,
  { rules: { eqeqeq: 'error', 'no-eval': 'error', 'no-new-func': 'error' } },
  {
    files: ['**/*.{ts,tsx}'],
    extends: [typescript.configs.strictTypeChecked, typescript.configs.stylisticTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': [
        'error',
        { ignoreVoidReturningFunctions: true },
      ],
      // Hot loops are indexed, since an iterator is slow until the engine has optimised it away.
      '@typescript-eslint/prefer-for-of': 'off',
      // It asks for the `!` that no-non-null-assertion forbids.
      '@typescript-eslint/non-nullable-type-assertion-style': 'off',
    },
  },
  {
    files: ['js/**/*.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'CallExpression[callee.property.name="concat"]',
          message:
            'Once any library sets Symbol.isConcatSpreadable, as apache-arrow does, V8 takes up to 50 times as long to concat. Use a spread.',
        },
      ],
    },
  },
  // Only the tests of the installed package can resolve their imports, and those type-check them.
  { files: ['tests/**/*.{ts,tsx}'], extends: [typescript.configs.disableTypeChecked] },
  forbidImports('dialects', ['sort', 'view', 'async', 'dialects', ...DIALECTS]),
  forbidImports('engine', ['sort', 'view', 'async', 'dialects', 'lazy']),
  forbidImports('engine/bridge', [
    'sort',
    'view',
    'async',
    'dialects',
    'extras',
    'plan',
    'routes',
    'runtime',
  ]),
  forbidImports('sort', ['view', 'async']),
  { files: ['**/*.{js,cjs,mjs}'], languageOptions: { globals: globals.node } },
  { files: ['tests/**'], languageOptions: { globals: { ...globals.browser, ...globals.jest } } },
);
