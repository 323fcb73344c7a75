// What a role means in a declaration: a type for `does`, and a list of methods for `handles`.
import { type Def, define, intersection, isObject, OBJ } from '@tt/core/internal';
import { claimNotes, lineage } from '../notes/class-notes.js';
import { consumerChecker, rolesOf } from '../runtime/roles.js';
import type { Role } from '../typings/roles.js';
import { methodNames } from './method-names.js';
import { resolveType } from './resolve-type.js';

export function isRole(given: unknown): given is Role {
  return isObject(given) && typeof given.apply === 'function' && Array.isArray(given.requires);
}

/** The type of the objects that have all these roles. */
export function consumerDef(roles: readonly Role[]): Def {
  const names = roles.map((each) => each.name);
  return define(
    {
      id: 'ConsumerOf',
      parameters: roles,
      name: () => `ConsumerOf[${names.map((name) => JSON.stringify(name)).join(',')}]`,
      fault: {
        code: 'type',
        message: `must be an object that does ${names.join(', ')}`,
        params: { type: 'ConsumerOf', roles: names },
      },
      notJson: true,
      checker: (link) => link.call(consumerChecker, roles),
      covers: (other) => other.id === 'ConsumerOf' && roles.every((each) => other.parameters!.includes(each)),
    },
    { parent: OBJ },
  );
}

/** The type `isa`, if there is one, narrowed by the roles and types of a `does` option. An absent value needs no role. */
export function withDoes(
  isa: Def | undefined,
  does: unknown,
  owner: string,
  registryOwner?: () => object | undefined,
): Def | undefined {
  const others = [does]
    .flat()
    .map((each) =>
      isRole(each) ? consumerDef([each]) : resolveType(each, `${owner}: its does`, registryOwner),
    );
  const all = isa ? [isa, ...others] : others;
  if (all.length < 2) return all[0];
  const both = intersection(all);
  const { kind, constraints } = all[0]!;
  // A constraint on a `Maybe` must still see `null`.
  return ((kind.optional || constraints.length === 0) && kind.rewrap?.(both)) || both;
}

/**
 * The methods that a role defines or requires, without its rules, modifiers and `BUILD`. Only applying a role shows
 * them. The notes of that sample are claimed, so that nothing warns of a class without `@model`.
 */
export function methodsOfRole(role: Role): string[] {
  const Sample = role.apply(class extends null {} as never);
  const notes = lineage(Sample).flatMap((each) => claimNotes(each)?.notes ?? []);
  const hidden = ['constructor', 'BUILD', ...notes.map(({ decorated }) => decorated.name)];
  const names = [
    ...methodNames(Sample.prototype),
    ...[role, ...rolesOf(Sample)].flatMap((each) => each.requires),
  ];
  return [...new Set(names)].filter((name) => !hidden.includes(name));
}
