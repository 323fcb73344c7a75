import { DefinitionError } from '@tt/core';
import { type Checker, isReference, needAtMost } from '@tt/core/internal';
import type { Role } from '../typings/roles.js';
import { type Constructor, type RecordHolder, MODEL } from './model-plan.js';
import { uncheckedError } from './wrap-class.js';

/** The key under which a prototype lists its roles, the inherited ones too. */
const ROLES: unique symbol = Symbol.for('tt.roles');

export function rolesOf(value: object): readonly Role[] {
  const prototype: unknown = typeof value === 'function' ? value.prototype : Object.getPrototypeOf(value);
  return (prototype as { [ROLES]?: Role[] } | null | undefined)?.[ROLES] ?? [];
}

/**
 * Whether an object, or each instance of a class, has a role.
 *
 * @example
 * const Barks = role('Barks', (Base) => class extends Base { bark() { return 'Woof'; } });
 * class Dog extends withRoles(class {}, Barks) {}
 * does(new Dog(), Barks); // => true
 */
export function does<T>(value: unknown, role: Role<T>): value is T {
  needAtMost(2, 'does', arguments);
  return isReference(value) && rolesOf(value).includes(role);
}

export function consumerChecker(roles: readonly Role[]): Checker {
  return (value) => {
    if (typeof value !== 'object') return false;
    for (const role of roles) if (!does(value, role)) return false;
    return true;
  };
}

/** Throws unless the class `has` each name that its roles require. */
export function needRequirements(Class: object, name: string, has: (member: string) => boolean): void {
  for (const role of rolesOf(Class)) {
    const lacking = role.requires.find((member) => !has(member));
    if (lacking === undefined) continue;
    throw new DefinitionError(
      `${name} lacks ${lacking}, which the role ${role.name} requires: add a method or an attribute of that name`,
    );
  }
}

/** `Base` with the roles that it does not have yet. `onApplied` is told of each class that a role makes. */
export function composeRoles(
  Base: Constructor,
  roles: readonly Role[],
  needsModel: (Composed: Constructor) => boolean,
  onApplied?: (Applied: Constructor, role: Role, Parent: Constructor) => void,
): Constructor {
  const Composed = roles.reduce((Parent, role) => {
    if (does(Parent, role)) return Parent;
    const Applied = role.apply(Parent as never) as Constructor;
    onApplied?.(Applied, role, Parent);
    Object.defineProperty(Applied.prototype, ROLES, { value: [...rolesOf(Applied), role] });
    return Applied;
  }, Base as Constructor);
  const isModelOnly = needsModel(Composed);
  // A model's requirements are checked when it is declared. Any other class can be checked only as it is
  // constructed.
  const Checked = class extends Composed {
    constructor(...args: unknown[]) {
      super(...args);
      const nearest = (new.target as RecordHolder)[MODEL]?.Class;
      if (nearest === new.target) return;
      // A decorated class that the roles were added to knows nothing of them.
      if (isModelOnly && !(nearest?.prototype instanceof Composed)) throw uncheckedError(new.target);
      needRequirements(new.target, new.target.name, (member) => member in this);
    }
  };
  const name = [Base.name, ...roles.map((role) => role.name)].join('+');
  return Object.defineProperty(Checked, 'name', { value: name });
}
