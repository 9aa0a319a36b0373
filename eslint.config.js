import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** What each layer may import. `type:` allows its types only. See docs/architecture.md. */
const LAYERS = {
  text: [],
  units: ['text'],
  formula: ['text', 'units'],
  solver: ['text'],
  views: ['text', 'units', 'formula'],
  graph: ['text', 'units'],
  engine: ['text', 'units', 'formula', 'graph', 'type:views'],
  storage: ['text', 'graph'],
  report: ['text', 'units', 'formula', 'views', 'graph', 'engine'],
  worker: ['text', 'units', 'formula', 'views', 'graph', 'engine', 'report', 'nodes'],
  editor: ['text', 'units', 'formula', 'views', 'graph', 'storage', 'worker', 'report', 'type:engine'],
  cli: ['text', 'units', 'formula', 'views', 'graph', 'engine', 'solver', 'report', 'nodes'],
  nodes: ['text', 'units', 'formula', 'engine', 'solver', 'views', 'nodes'],
};

const aliasOf = (layer) => (layer === 'nodes' ? '@nodes' : `@/${layer}`);
const forbid = (regex, message, more) => ({ regex, message, ...more });

function layerPatterns(layer) {
  const allowed = LAYERS[layer];
  const patterns = Object.keys(LAYERS)
    .filter((other) => other !== layer && !allowed.includes(other))
    .map((other) =>
      forbid(`^${aliasOf(other)}(/|$)`, `${layer} may not import ${other}.`, {
        allowTypeImports: allowed.includes(`type:${other}`),
      }),
    );

  const climbsOut = `^(\\.\\./)+(src|${Object.keys(LAYERS).join('|')})(/|$)`;
  patterns.push(forbid(climbsOut, 'Reach another layer through its alias.'));
  patterns.push(forbid('^@testing/', 'Only tests import the test helpers.'));
  if (layer !== 'editor') patterns.push(forbid('^(react|@xyflow)', 'Only the editor uses React.'));
  if (layer !== 'cli') patterns.push(forbid('^node:', 'Only the command line runs on Node alone.'));
  if (layer === 'nodes') patterns.push(forbid('^@/views/render', 'Nodes describe views; others draw them.'));
  if (layer === 'editor') patterns.push(forbid('^@/worker/(?!client$)', 'Talk to the worker by its client.'));
  return patterns;
}

const layerRules = Object.keys(LAYERS).map((layer) => ({
  files: [layer === 'nodes' ? 'nodes/**' : `src/${layer}/**`].map((folder) => `${folder}/*.{ts,tsx}`),
  ignores: ['**/*.test.*'],
  rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns: layerPatterns(layer) }] },
}));

export default tseslint.config(
  { ignores: ['dist', 'test-results', 'src/solver/sparse/simd-binary.js'] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      eqeqeq: 'error',
      'no-eval': 'error',
      'no-new-func': 'error',
      '@typescript-eslint/consistent-type-imports': ['error', { disallowTypeAnnotations: false }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }],
      // Graph documents are records keyed by the user's names.
      '@typescript-eslint/no-dynamic-delete': 'off',
    },
  },
  {
    files: ['src/editor/**/*.{ts,tsx}'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  layerRules,
);
