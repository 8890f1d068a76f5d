// The rules for the app's scripts. Paths start at the root of the repository, from which `check` runs this.
import { readFileSync } from 'node:fs';
import js from '@eslint/js';
import globals from 'globals';

const firstRelease = readFileSync(new URL('first-release.txt', import.meta.url), 'utf8').trim().split('\n');

export default [
  { ignores: firstRelease },
  js.configs.recommended,
  {
    languageOptions: { globals: globals.browser },
    rules: {
      'eqeqeq': 'error',
      'no-eval': 'error',
      'no-nested-ternary': 'error',
      'no-shadow': 'error',
      'no-var': 'error',
      'prefer-const': 'error',
    },
  },
];
