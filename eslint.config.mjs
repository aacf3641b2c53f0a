import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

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
      // The hot path holds String's built-ins, and gives each a receiver with `call`.
      '@typescript-eslint/unbound-method': 'off',
      // An import of a declaration file would stay in the emitted JavaScript.
      '@typescript-eslint/triple-slash-reference': ['error', { path: 'always' }],
    },
  },
  // Like the built-in methods, ours can be called on a String object.
  {
    files: ['types/register*.d.ts'],
    rules: { '@typescript-eslint/no-wrapper-object-types': 'off' },
  },
);
