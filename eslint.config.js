import path from 'node:path';
import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const SOURCE = path.join(import.meta.dirname, 'src');

/** These layers import nothing. */
const BASE = ['text', 'dotnet', 'catalog'];

/** Each layer of the core imports only those before it. docs/maintainers/architecture.md gives the reasons. */
const CORE = [
  ...BASE,
  ...['xml', 'config', 'engine', 'editing', 'project', 'analysis', 'rules'],
  ...['language', 'formats', 'learn', 'views', 'index'],
];

/** The hosts reach the core through its facade, src/index.ts. */
const HOSTS = { worker: ['index'], api: ['index'], lsp: ['index', 'worker'], cli: ['index', 'worker', 'api', 'lsp'] };

/** What the page may run of the code outside it. The rest runs in a worker, and stays out of the first download. */
const PAGE_VALUES = [
  'worker',
  'catalog',
  'text',
  'xml/range',
  'xml/difference',
  'dotnet/base64',
  'project/skipped-folders',
  'views/packing',
  'analysis/forecast/mix',
];

/** Each layer of the page imports only those before it. */
const PAGE = ['ui', 'store', 'features', 'app'];

function layersBelow(layer) {
  if (layer in HOSTS) return HOSTS[layer];
  if (BASE.includes(layer) || !CORE.includes(layer)) return [];
  const below = CORE.slice(0, CORE.indexOf(layer));
  return layer === 'editing' ? below.filter((other) => other !== 'engine') : below;
}

function faultWithinPage([, layer, feature], [, otherLayer, otherFeature]) {
  if (layer === 'embed' && !['embed', 'ui'].includes(otherLayer)) {
    return 'An embed stores nothing and loads no editor, so of the page it may import only studio/ui.';
  }
  if (PAGE.includes(layer) && PAGE.indexOf(otherLayer) > PAGE.indexOf(layer)) {
    return `studio/${layer} may not import studio/${otherLayer}.`;
  }
  if (layer === 'features' && otherLayer === 'features' && ![feature, 'shared'].includes(otherFeature)) {
    return 'A feature may not import another. Compose them in app/, or share through features/shared, store/ or ui/.';
  }
  return undefined;
}

/** Says why one module may not import another. Each is given as the parts of its path below src/. */
function faultOfImport(from, to, isTypeOnly) {
  const [layer, otherLayer] = [from[0], to[0]];
  if (layer === otherLayer) return layer === 'studio' ? faultWithinPage(from, to) : undefined;
  if (layer === 'studio') {
    const isAllowed = isTypeOnly || PAGE_VALUES.includes(otherLayer) || PAGE_VALUES.includes(to.join('/'));
    return isAllowed ? undefined : `The page may import values only from: ${PAGE_VALUES.join(', ')}.`;
  }
  const allowed = layersBelow(layer);
  return allowed.includes(otherLayer) ? undefined : `src/${layer} may import only: ${allowed.join(', ') || 'itself'}.`;
}

function partsOf(file) {
  const withoutExtension = path.relative(SOURCE, file).replace(/\.tsx?$/, '');
  return (withoutExtension || 'index').split(path.sep);
}

/** Unlike no-restricted-imports, this rule resolves paths and sees `import()` too. */
const layers = {
  create(context) {
    function check({ source, importKind, exportKind }) {
      if (typeof source?.value !== 'string' || !source.value.startsWith('.')) return;
      const target = partsOf(path.resolve(path.dirname(context.filename), source.value));
      if (target[0] === '..') return;
      const message = faultOfImport(partsOf(context.filename), target, (importKind ?? exportKind) === 'type');
      if (message) context.report({ node: source, message });
    }
    return { 'ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration': check };
  },
};

/** Allows `store.setState` only in the module that creates the store. */
const namedActions = {
  create(context) {
    return {
      "MemberExpression[property.name='setState'][object.type='Identifier']"(node) {
        const moduleScope = context.sourceCode.scopeManager.acquire(context.sourceCode.ast, true);
        if (moduleScope.set.get(node.object.name)?.defs[0]?.type === 'Variable') return;
        context.report({ node, message: "Change a store through a named action in the store's own module." });
      },
    };
  },
};

const noWorkOnImport = [
  'Program > ExpressionStatement',
  'CallExpression[callee.property.name=/^(subscribe|addEventListener)$/]:not(:function *)',
  'CallExpression[callee.name=/^(onChange|onFileChange|followRun)$/]:not(:function *)',
].map((selector) => ({ selector, message: 'Export a function, and start it from studio/app/start.ts.' }));

const tests = ['**/*.test.{ts,tsx}', '**/testing/**', 'e2e/**'];

export default tseslint.config(
  { ignores: ['dist', 'editors/*/dist', 'test-results', 'playwright-report', 'conformance/**/{bin,obj}'] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    plugins: { local: { rules: { layers, 'named-actions': namedActions } } },
    // Naming a field before `...rest` is how an object is copied without it.
    rules: { '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }] },
  },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: tests,
    rules: {
      '@typescript-eslint/consistent-type-imports': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  { files: tests, rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  { files: ['src/**/*.{ts,tsx}'], ignores: tests, rules: { 'local/layers': 'error' } },
  { files: ['src/studio/**/*.{ts,tsx}'], ...reactHooks.configs.flat.recommended },
  {
    files: ['src/studio/**/*.{ts,tsx}'],
    // The page, the embed and the service worker each have one entry, which does start things.
    ignores: [...tests, 'src/studio/main.tsx', 'src/studio/embed/main.tsx', 'src/studio/offline/service-worker.ts'],
    rules: { 'local/named-actions': 'error', 'no-restricted-syntax': ['error', ...noWorkOnImport] },
  },
);
