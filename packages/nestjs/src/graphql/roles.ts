import { processWide } from '@tt/core/internal';

/** What a model is in a schema. It is named after the decorator that says so. */
export type Role = 'ModelInput' | 'ModelArgs' | 'ModelObject';

/** The roles of each model class that has any. */
export const roles: WeakMap<object, Set<Role>> = processWide('nestjs.graphqlRoles', () => new WeakMap());

/** The models whose fields Nest has been given. */
export const recorded: WeakSet<object> = processWide('nestjs.graphqlRecorded', () => new WeakSet());

export function hasRole(Class: unknown, role: Role): boolean {
  return !!roles.get(Class as object)?.has(role);
}
