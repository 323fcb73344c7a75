import { type Def, toDef } from '@tt/core/internal';

/** The description of a type. `owner` says where it stands, for errors. */
export function resolveType(given: unknown, owner: string, registryOwner?: () => object | undefined): Def {
  void registryOwner;
  return toDef(given, owner);
}
