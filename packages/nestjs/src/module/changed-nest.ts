import { DefinitionError } from '@tt/core';

/** The error for a part of Nest that has no public hook, and no longer works as this package expects. */
export function changedNestError(name: 'core' | 'graphql', how: string): DefinitionError {
  return new DefinitionError(
    `@tt/nestjs does not work with this version of @nestjs/${name}, since ${how}. ` +
      `Update @tt/nestjs, or go back to an earlier @nestjs/${name}`,
  );
}
