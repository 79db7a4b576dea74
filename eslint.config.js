import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** What each folder under src/ may import; docs/architecture.md gives the reasons. */
const allowedImports = {
  dotnet: [],
  catalog: [],
  xml: ['dotnet'],
  config: ['dotnet', 'xml', 'catalog'],
  engine: ['dotnet', 'xml', 'catalog', 'config'],
  editing: ['dotnet', 'xml', 'catalog', 'config'],
  analysis: ['dotnet', 'xml', 'catalog', 'config', 'engine', 'editing'],
  worker: ['dotnet', 'xml', 'catalog', 'config', 'engine', 'editing', 'analysis'],
  studio: ['catalog', 'worker'],
  cli: ['dotnet', 'xml', 'catalog', 'config', 'engine', 'editing', 'analysis', 'worker'],
};
const tests = ['**/*.test.{ts,tsx}', '**/testing/**', 'e2e/**'];

const layers = Object.entries(allowedImports).map(([folder, allowed]) => {
  const forbidden = Object.keys(allowedImports).filter((other) => other !== folder && !allowed.includes(other));
  const pattern = {
    regex: `^(\\.\\./)+(${forbidden.join('|')})/`,
    message: `src/${folder} may import only: ${allowed.join(', ') || 'itself'}.`,
    allowTypeImports: folder === 'studio',
  };
  return {
    files: [`src/${folder}/**`],
    ignores: tests,
    rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns: [pattern] }] },
  };
});

export default tseslint.config(
  { ignores: ['dist', 'test-results', 'playwright-report', 'conformance/**/{bin,obj}'] },
  js.configs.recommended,
  tseslint.configs.strict,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: tests,
    rules: {
      '@typescript-eslint/consistent-type-imports': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  { files: tests, rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  { files: ['src/studio/**'], ...reactHooks.configs.flat.recommended },
  ...layers,
);
