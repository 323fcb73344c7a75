/** The class that a role extends. `Needs` is what the role's own code expects of it. */
// TypeScript merges a mixin's constructor with its base's only if it takes exactly `any[]`.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type RoleBase<Needs = object> = new (...args: any[]) => Needs;

/** Behaviour and attributes that `withRoles` adds to a class. `Members` is what its instances gain. */
export interface Role<out Members = unknown> {
  readonly name: string;
  /** The methods and attributes that a class must have to take it. */
  readonly requires: readonly string[];
  readonly apply: (Base: never) => abstract new (...args: never[]) => Members;
}

/** What all of the roles give an instance. */
export type MembersOf<Roles> = Roles extends readonly [Role<infer First>, ...infer Rest]
  ? First & MembersOf<Rest>
  : unknown;
