/** Tests import `@tt/*` as users do and get the sources, so that most of them need no build. */
function project(displayName, { dialect = {}, ...settings }) {
  const tsconfig = {
    target: 'ES2022',
    module: 'CommonJS',
    isolatedModules: true,
    importHelpers: true,
    esModuleInterop: true,
    rootDir: __dirname,
    ...dialect,
  };
  return {
    displayName,
    testEnvironment: 'node',
    transform: { '\\.ts$': ['ts-jest', { tsconfig }] },
    modulePathIgnorePatterns: ['/dist/', '/\\.tmp/'],
    moduleNameMapper: {
      '^@tt/([a-z]+)$': '<rootDir>/packages/$1/src/index.ts',
      '^@tt/([a-z]+)/([a-z]+)$': '<rootDir>/packages/$1/src/$2.ts',
      '^(\\.{1,2}/.*)\\.js$': ['$1.ts', '$1.js'],
    },
    ...settings,
  };
}

// A `*.e2e.test.ts` starts other processes against the built packages, so it runs once. Any other test runs
// in both modes of the engine, and those of the decorators run in both dialects too.
const e2e = '\\.e2e\\.test\\.ts$';
const everything = { testMatch: ['<rootDir>/**/*.test.ts'], testPathIgnorePatterns: ['/node_modules/', e2e] };
const decorators = { ...everything, testMatch: ['<rootDir>/packages/decorators/**/*.test.ts'] };
const legacy = { dialect: { experimentalDecorators: true, emitDecoratorMetadata: true } };
const interpreted = { setupFiles: ['<rootDir>/scripts/jest-interpreted.ts'] };

module.exports = {
  projects: [
    project('generated', everything),
    project('interpreted', { ...everything, ...interpreted }),
    project('legacy-generated', { ...decorators, ...legacy }),
    project('legacy-interpreted', { ...decorators, ...legacy, ...interpreted }),
    project('e2e', { testRegex: e2e }),
  ],
  // Jest would leave one core idle, which on a machine with two doubles the time.
  maxWorkers: '100%',
  testTimeout: 120_000,
};
