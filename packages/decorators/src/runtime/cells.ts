// How an `accessor` attribute keeps its value: in a cell, which is a property of the instance under a symbol. A cell
// is enumerable, so that deep comparisons and clones see the value. `Object.assign` therefore sees it too.
import { isUnderConstruction } from './brand.js';
import { type Getter, makeUnboxingGetter, type Setter } from './guards.js';
import { type Constructor, findPlan, type Instance, MODEL, recordOf } from './model-plan.js';
import { writeValue } from './storage.js';

/** The symbol of a cell. Each class has its own, so that no other model's values can be copied into it. */
export function cellKey(Class: Constructor, key: string): symbol {
  const cells = (recordOf(Class)!.cells ??= new Map<string, symbol>());
  return cells.get(key) ?? cells.set(key, Symbol(key)).get(key)!;
}

/** The getter and setter that the user's classes have for a key, with the work of any other decorators. */
export function declaredAccessor(Raw: Constructor, key: string): PropertyDescriptor {
  for (let holder = Raw.prototype; holder; holder = Object.getPrototypeOf(holder)) {
    const property = !Object.hasOwn(holder, MODEL) && Object.getOwnPropertyDescriptor(holder, key);
    if (property) return property;
  }
  return {};
}

/** Whether the user's getter works on the object. It does not on a copy, which lacks the `#private` storage. */
function hasDeclaredStorage(self: Instance, get: Getter | undefined): boolean {
  try {
    get?.call(self);
    return true;
  } catch (error) {
    if ((error as Error | undefined)?.name === 'TypeError') return false;
    throw error;
  }
}

/** Whether the object has the cell of its own class, which is another cell when `super` leads here. */
function hasOwnCell(self: Instance, key: string): boolean {
  const cell = findPlan(self)?.byKey.get(key)?.cell;
  return !!cell && cell in self;
}

function usesDeclared(self: Instance, get: Getter | undefined): boolean {
  const plan = findPlan(self);
  return !plan || isUnderConstruction(self, plan) || hasDeclaredStorage(self, get);
}

// The cell does not exist while the user's constructor runs. Until it does, these two use the `accessor` that the
// raw class declared. A copy that has neither keeps the value in a plain field.

export function makeCellGetter(Raw: Constructor, key: string, cell: symbol, isBoxed: boolean): Getter {
  const { get } = declaredAccessor(Raw, key);
  const read = makeUnboxingGetter(key);
  return function () {
    if (cell in this) return isBoxed ? read.call(this) : this[cell];
    if (hasOwnCell(this, key)) return read.call(this);
    return usesDeclared(this, get) ? get?.call(this) : undefined;
  };
}

export function makeCellSetter(Raw: Constructor, key: string, cell: symbol, write: Setter): Setter {
  const { get, set } = declaredAccessor(Raw, key);
  return function (value) {
    if (cell in this || hasOwnCell(this, key)) write.call(this, value);
    else if (usesDeclared(this, get)) set?.call(this, value);
    else writeValue(this, findPlan(this)!.byKey.get(key)!, value);
  };
}

/** Makes the function that reads what the user's constructor left in an `accessor`. */
export function makeInitialReader(Raw: Constructor, key: string): (self: Instance) => unknown {
  const { get } = declaredAccessor(Raw, key);
  return (self) => (Object.hasOwn(self, key) ? self[key] : get?.call(self));
}

/**
 * Makes the function that readies a new instance for its cells. Those that are `hidden` are not enumerable. With a
 * `lock`, a property before them all stops `Object.assign` from copying another instance's cells over them.
 */
export function makePrepareCells(
  name: string,
  hidden: readonly symbol[],
  lock: symbol | undefined,
): (self: Instance) => void {
  const unlisted = { writable: true, configurable: true };
  const locked = {
    enumerable: true,
    get: () => true,
    set() {
      throw new TypeError(
        `Copying one ${name} onto another would skip the checks of its accessors: use assign(target, changes)`,
      );
    },
  };
  return (self) => {
    if (lock) Object.defineProperty(self, lock, locked);
    for (const cell of hidden) Object.defineProperty(self, cell, unlisted);
  };
}
