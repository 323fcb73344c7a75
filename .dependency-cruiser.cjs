module.exports = {
  forbidden: [
    { name: 'no-import-cycles', severity: 'error', from: {}, to: { circular: true } },
    // An import that cannot be followed could hide a cycle.
    { name: 'no-lost-imports', severity: 'error', from: {}, to: { path: '^\\.', couldNotResolve: true } },
  ],
  options: {
    // Counts `import type` too.
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    // Tests hold cycles on purpose, to show that users' models may import each other.
    exclude: '(^|/)(node_modules|dist|test|\\.tmp)/',
  },
};
