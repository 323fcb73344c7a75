import { tryCommand } from './command.mjs';
import { tryMigration } from './migration.mjs';

// Nest's own declarations need Node's types.
const NEST_OPTIONS = { experimentalDecorators: true, emitDecoratorMetadata: true, skipLibCheck: true };

/** It comes after the main entry point has been tried, since that must work without these peers. */
function tryGraphQl(project) {
  project.installPeers(['@nestjs/graphql', 'graphql']);
  project.try({ programs: ['graphql.ts'], compilerOptions: NEST_OPTIONS });
}

/**
 * What is tried on each package once it is installed, alone or through the umbrella. Every package needs a row.
 *
 * - `programs`: files in smoke/, which import `@tt/*`. A `.ts` file is compiled and run twice, as an ES module
 *   and as CommonJS; a `.mts` file only as an ES module.
 * - `peers`: what the user installs beside it, at the versions that the lockfiles of the root and the nest set have.
 * - `compilerOptions`: what the programs need beyond the options in project.mjs.
 * - `check(project)`: anything else, such as running a command. It throws when something is wrong.
 */
export const TABLE = {
  '@tt/core': { programs: ['core.ts', 'locales.ts'] },
  '@tt/decorators': { programs: ['decorators.ts', 'two-copies.mts'] },
  '@tt/capabilities': { programs: ['capabilities.ts'] },
  '@tt/coerce': { programs: ['coerce.ts'] },
  '@tt/compiler': {
    programs: ['compiler.ts'],
    peers: ['typescript'],
    check: (project) => [tryCommand, tryMigration].forEach((check) => check(project)),
  },
  // It exports nothing, and the row above tries its command.
  '@tt/migrate': { programs: [] },
  '@tt/nestjs': {
    programs: ['nestjs.ts'],
    peers: ['@nestjs/common', '@nestjs/core', '@nestjs/platform-express', 'reflect-metadata', 'rxjs'],
    compilerOptions: NEST_OPTIONS,
    check: tryGraphQl,
  },
};
