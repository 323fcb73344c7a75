const fs = require('node:fs');
const path = require('node:path');

// The folders of each package's source, from the top. A file may import from its own folder and from those after
// it. The files at the top of `src/` are the entry points, and nothing in a folder imports them.
const LAYERS = {
  'packages/core/src': [
    'locales',
    'language',
    'matching',
    'catalogue',
    'handle',
    'encoding',
    'schema',
    'base-kinds',
    'engine',
    'codegen',
    'runtime',
  ],
  'packages/decorators/src': [
    'signatures',
    'api',
    'linking',
    'compat',
    'describe',
    'notes',
    'runtime',
    'typings',
  ],
  'packages/compiler/src': [
    'command',
    'output',
    'rewriting',
    'support',
    'graph',
    'loading',
    'sites',
    'transpiling',
    'project',
    'runtime',
  ],
  'packages/migrate/src': ['command', 'planning', 'converting', 'editing', 'usage', 'reading', 'project'],
  'packages/capabilities/src': ['catalogue', 'typings', 'runtime', 'files', 'iterables'],
  'packages/coerce/src': ['catalogue', 'declaring', 'conversions'],
  'packages/nestjs/src': ['graphql', 'module', 'responses', 'openapi', 'routes', 'pipes', 'serializer'],
};

function layerRules(source, layers) {
  const unlisted = fs
    .readdirSync(path.join(__dirname, source), { withFileTypes: true })
    .find((entry) => entry.isDirectory() && !layers.includes(entry.name));
  if (unlisted)
    throw new Error(`Give ${source}/${unlisted.name} a place in LAYERS, in .dependency-cruiser.cjs`);
  return layers.map((layer, index) => ({
    name: 'imports-go-down',
    severity: 'error',
    from: { path: `^${source}/${layer}/` },
    to: { path: `^${source}/`, pathNot: `^${source}/(${layers.slice(index).join('|')})/` },
  }));
}

const sources = fs.readdirSync(path.join(__dirname, 'packages')).map((name) => `packages/${name}/src`);

module.exports = {
  forbidden: [
    ...sources.flatMap((source) => layerRules(source, LAYERS[source] ?? [])),
    {
      // `tt compile` copies what signatures/runtime/ imports, so it must not reach the code that declares.
      name: 'imports-go-down',
      severity: 'error',
      from: { path: '^packages/decorators/src/signatures/runtime/' },
      to: { path: '^packages/decorators/src/', pathNot: '/(runtime|typings)/' },
    },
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
