import { DefinitionError } from '@tt/core';
import { type Def, lookupDef, toDef } from '@tt/core/internal';

/**
 * The description of a type, or of text in the type language. `owner` says where it stands, for errors, and
 * `registryOwner` gives the class whose registry is asked first.
 */
export function resolveType(given: unknown, owner: string, registryOwner?: () => object | undefined): Def {
  if (typeof given !== 'string') return toDef(given, owner);
  try {
    return lookupDef(given, registryOwner);
  } catch (error) {
    throw error instanceof DefinitionError ? new DefinitionError(`${owner}: ${error.message}`) : error;
  }
}
