import js from '@eslint/js';
import globals from 'globals';
import tseslint from 'typescript-eslint';

export default tseslint.config(
  { ignores: ['**/dist/', '**/.tmp/', 'coverage/', 'packages/compiler/test/stored/*/output/'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.jest } },
    rules: { 'no-eval': 'error', 'no-new-func': 'error' },
  },
  {
    files: ['packages/*/src/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/consistent-type-imports': 'error',
      // Public functions count their `arguments`. A rest parameter for that would show in their static types.
      'prefer-rest-params': 'off',
    },
  },
  {
    // This code runs wherever users' code does. docs/toolchains.md lists what it may need beyond ES2022.
    files: [
      'packages/{core,decorators,coerce,capabilities}/src/**/*.ts',
      'packages/compiler/src/runtime/*.ts',
    ],
    rules: {
      'no-restricted-globals': ['error', 'Buffer', 'console', 'process', 'structuredClone'],
      'no-restricted-syntax': [
        'error',
        { selector: 'StaticBlock', message: "React Native's Babel preset refuses a static block." },
        {
          selector: 'MemberExpression[property.name=/^(findLast(Index)?|to(Reversed|Sorted|Spliced))$/]',
          message: 'This method is newer than ES2022.',
        },
      ],
    },
  },
  {
    files: ['**/*.cjs', '**/jest.config.js'],
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  {
    // Tests pass wrong values on purpose.
    files: ['**/test/**'],
    rules: { '@typescript-eslint/no-explicit-any': 'off' },
  },
);
