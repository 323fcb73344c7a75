// Tells the instances that tt built from other objects with a model's prototype, such as clones and proxies. The mark
// is a `#private` field, since nothing can copy one. A constructor that returns its argument puts it on any object.
import {
  type Brand,
  type Builder,
  BUILT,
  type Constructor,
  type Instance,
  type ModelPlan,
  recordOf,
} from './model-plan.js';

/** As the base of a class, it makes the object that it is given the class's `this`. */
function itself(self: object): object {
  return self;
}

class Mark extends (itself as unknown as new (self: object) => object) {
  #builder: unknown;

  static put(self: object, builder: unknown): void {
    try {
      new Mark(self).#builder = builder;
    } catch {
      // A constructor has given the same object twice. Asking first would cost every instance more than its mark.
      if (#builder in self) self.#builder = builder;
    }
  }

  static isFrom(self: object, builder: unknown): boolean {
    return #builder in self && self.#builder === builder;
  }
}

/** A brand without generated code. All classes share its field, which says whose instance the object is. */
export function sharedBrand(Class: Constructor): Brand {
  return { has: (self) => Mark.isFrom(self, Class), stamp: (self) => Mark.put(self, Class), constructing: 0 };
}

/** V8 fixes the size of a class's objects once this many have been constructed, by the largest of them. */
const SIZING_INSTANCES = 7;

/**
 * Makes a function that gives the first few refused instances an empty mark, which vouches for nothing but is as large
 * as a brand. Otherwise, if a class's first inputs were all bad, every later instance would need a second allocation.
 */
export function makeBrandSpacer(): (self: Instance) => void {
  let count = 0;
  return (self) => {
    try {
      if (count++ < SIZING_INSTANCES) new Mark(self);
    } catch {
      // A constructor has given an object that has the field already.
    }
  };
}

/** The class's one brand, whichever linker asks first. */
export function brandOf(Class: Constructor, create: (Class: Constructor) => Brand): Brand {
  return (recordOf(Class)!.brand ??= create(Class));
}

/** The member with which a prototype offers its brand's test. */
export function brandMember({ has }: Brand): PropertyDescriptor {
  return { value: has };
}

/** Whether this very object was built by its class. */
export function isBuilt(self: Instance): boolean {
  return !!(self[BUILT] as Brand['has'] | undefined)?.(self);
}

/** Takes the brand from an instance that was refused after it had been laid out. Its own code may have handed it on. */
export function revokeBrand(self: Instance): void {
  Reflect.defineProperty(self, BUILT, { value: undefined });
}

/** Instances that were adopted in the middle of their constructors. See compat/adoption.ts. */
export const adopted: WeakSet<object> = new WeakSet();

/**
 * Whether the object may be an instance that is still being constructed, and so has neither its mark nor its values.
 * A constructor may hand `this` to whatever expects its class.
 */
export function isUnderConstruction(self: Instance, { brand }: ModelPlan): boolean {
  return !!brand?.constructing || adopted.has(self);
}

/** Makes a function during which the class counts as being constructed. */
export function makeConstructing<A, B, R>(brand: Brand, work: (first: A, second: B) => R): typeof work {
  return (first, second) => {
    brand.constructing++;
    try {
      return work(first, second);
    } finally {
      brand.constructing--;
    }
  };
}

/**
 * Makes a builder that puts the count of constructors right if one of them throws. It stands apart from the generated
 * builder because V8 does not inline a constructor within `try`.
 */
export function makeRecountingBuilder(brand: Brand, build: Builder): Builder {
  return (value, at, args, self) => {
    const { constructing } = brand;
    try {
      return build(value, at, args, self);
    } finally {
      brand.constructing = constructing;
    }
  };
}
