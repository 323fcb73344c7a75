import type { Type } from '@tt/core';
import {
  type Class,
  isClass,
  need,
  needAtMost,
  needFunction,
  needOptions,
  typeMaker,
  wrap,
} from '@tt/core/internal';
import { lineage, notesOf } from '../notes/class-notes.js';
import { type Constructor, recordOf } from '../runtime/model-plan.js';
import { composeRoles } from '../runtime/roles.js';
import type { MembersOf, Role, RoleBase } from '../typings/roles.js';
import { consumerDef, isRole } from '../describe/roles.js';

/**
 * Declares a role: a function that extends whatever class it is given.
 *
 * @example
 * const Named = role('Named', (Base) => {
 *   ;@model
 *   class WithName extends Base {
 *     ;@has(NonEmptyStr) name!: string;
 *   }
 *   return WithName;
 * });
 * ;@model
 * class Pet extends withRoles(Model, Named) {}
 * Pet.parse({ name: 'Rex' }).name; // => 'Rex'
 */
export function role<Members, Needs = object>(
  name: string,
  apply: (Base: RoleBase<Needs>) => Class<Members>,
  options: { readonly requires?: readonly string[] } = {},
): Role<Members> {
  needAtMost(3, 'role', arguments);
  need(typeof name === 'string' && name !== '', 'role', 'a name', name);
  const owner = `The role ${name}`;
  needFunction(apply, owner);
  needOptions(options, owner, ['requires']);
  const { requires = [] } = options;
  const isList = Array.isArray(requires) && requires.every((each) => typeof each === 'string');
  need(isList, owner, 'a list of names for requires', requires);
  return Object.freeze({ name, apply, requires: Object.freeze([...requires]) });
}

function needRoles(roles: readonly unknown[], owner: string): void {
  for (const each of roles) need(isRole(each), owner, 'roles made by role(…)', each);
}

/** Checks the class that a role's function returned, claims its notes and installs its modifiers. */
function claimRoleClass(Applied: Constructor, { name }: Role, Parent: Constructor): void {
  const extendsParent = isClass(Applied) && Applied.prototype instanceof Parent;
  need(
    extendsParent,
    `The role ${name}`,
    'a function that returns a new class which extends its argument',
    Applied,
  );
  const classNotes = notesOf(Applied);
  if (!classNotes || classNotes.claimed) return;
  Object.assign(classNotes, { claimed: true, role: name });
  // A modifier of a method that the consumer has yet to define is left for `@model`.
  for (const note of classNotes.notes) note.modifying?.install(classNotes, Applied.prototype, note);
}

/** Whether a role left attributes, rules or modifiers that only `@model` can put into effect. */
function needsModel(Composed: Constructor): boolean {
  return lineage(Composed).some((each) => {
    const classNotes = recordOf(each) ? undefined : notesOf(each);
    return classNotes?.role !== undefined && classNotes.notes.some((note) => !classNotes.installed.has(note));
  });
}

/**
 * A class to extend: `Base` with the roles, in order. A role that it has already is not applied again.
 *
 * @example
 * const Barks = role('Barks', (Base) => class extends Base { bark() { return 'Woof'; } });
 * class Animal {}
 * class Dog extends withRoles(Animal, Barks) {}
 * new Dog().bark(); // => 'Woof'
 */
export function withRoles<Base, Roles extends readonly Role[]>(
  base: Base,
  ...roles: Roles
): Base & RoleBase<MembersOf<Roles>> {
  need(isClass(base), 'withRoles', 'a class to start from, such as Model or Object', base);
  needRoles(roles, 'withRoles');
  return composeRoles(base as unknown as Constructor, roles, needsModel, claimRoleClass) as never;
}

function consumerOf(...roles: Role[]): Type {
  need(roles.length > 0, 'ConsumerOf', 'at least one role', undefined);
  needRoles(roles, 'ConsumerOf');
  return wrap(consumerDef(roles));
}

/**
 * An object that has all these roles.
 *
 * @example
 * const Barks = role('Barks', (Base) => class extends Base { bark() { return 'Woof'; } });
 * class Dog extends withRoles(class {}, Barks) {}
 * ConsumerOf(Barks).check(new Dog()); // => true
 * ConsumerOf(Barks).check({ bark: () => 'Woof' }); // => false
 */
export const ConsumerOf: <Roles extends readonly Role[]>(...roles: Roles) => Type<MembersOf<Roles>> =
  typeMaker('ConsumerOf', consumerOf);
