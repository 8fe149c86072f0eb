import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const neverAFloat = 'Decimals stay strings. Show them with src/format.';

export default defineConfig(
  globalIgnores(['dist', 'src/generated', 'src/i18n/keys.d.ts']),
  js.configs.recommended,
  ts.configs.strict,
  svelte.configs.recommended,
  { files: ['src/**'], languageOptions: { globals: globals.browser } },
  { files: ['**/*.svelte', '**/*.svelte.ts'], languageOptions: { parserOptions: { parser: ts.parser } } },
  {
    rules: {
      eqeqeq: 'error',
      // TypeScript finds undefined names, and knows a component's type parameters.
      'no-undef': 'off',
      'no-restricted-globals': ['error', { name: 'parseFloat', message: neverAFloat }],
      'no-restricted-properties': [
        'error',
        { object: 'Number', property: 'parseFloat', message: neverAFloat },
        { property: 'innerHTML', message: 'Text from other firms must never be read as markup.' },
      ],
      'no-restricted-imports': ['error', { name: '@lucide/svelte', message: 'Import @lucide/svelte/icons/NAME.' }],
      'svelte/no-at-html-tags': 'error',
      // The content security policy drops style attributes; the style: directive passes.
      'svelte/prefer-style-directive': 'error',
    },
  },
);
