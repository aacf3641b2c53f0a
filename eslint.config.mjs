import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

// Imports run down: each layer of src/ with the others that it may import. None imports an entry.
const LAYERS = {
  methods: ['functions'],
  chunks: ['patterns', 'errors'],
  functions: ['patterns', 'errors'],
  patterns: ['errors'],
  errors: [],
};
const ENTRIES = '(index|register|register-all|stream|batch|bytes)\\.js$';

function restrictImports(files, regex, message) {
  const patterns = [
    { regex, message },
    {
      regex: '/regexp/(tokens|analysis|strategies)\\.js$',
      message: 'What is known about RegExps stays in regexp/.',
    },
    { regex: '^[^.]', message: 'src/ has no dependencies, and uses no Node API.' },
  ];
  return { files, rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

const layering = Object.entries(LAYERS).map(([layer, allowed]) => {
  const barred = Object.keys(LAYERS).filter((other) => ![layer, ...allowed].includes(other));
  const regex = `\\.\\./((${barred.join('|')})/|${ENTRIES})`;
  return restrictImports(
    [`src/${layer}/**`],
    regex,
    `${layer}/ may import: ${allowed.join(', ') || 'nothing'}.`,
  );
});

export default defineConfig(
  globalIgnores(['dist', 'coverage']),
  js.configs.recommended,
  tseslint.configs.recommended,
  { files: ['**/*.mjs'], languageOptions: { globals: globals.node } },
  {
    files: ['src/**', 'types/**'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': 'error',
      // The brand checks hold a built-in getter, and give it a receiver with `call`.
      '@typescript-eslint/unbound-method': 'off',
      // An import of a declaration file would stay in the emitted JavaScript.
      '@typescript-eslint/triple-slash-reference': ['error', { path: 'always' }],
    },
  },
  restrictImports(['src/*.ts'], `^\\./${ENTRIES}`, 'An entry does not import another.'),
  layering,
  // Like the built-in methods, ours can be called on a String object.
  {
    files: ['types/register*.d.ts'],
    rules: { '@typescript-eslint/no-wrapper-object-types': 'off' },
  },
);
