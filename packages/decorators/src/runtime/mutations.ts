// A delegated method that changes an array, a Set or a Map is a checked write. It works on the value in place, and is
// taken back if a check fails.
import { errorOf, FAIL, failed, own, type Parser, type Place, step } from '@tt/core/internal';
import { startByName } from './attribute-names.js';
import { refused } from './coercion-advice.js';
import { type Collection, isOfSubclass, refill, shallowCopy, sortOf } from './collections.js';
import type { ModelPlan, Slot } from './model-plan.js';
import { type Mutator, MUTATORS, undoByCopy } from './mutators.js';
import { commit, needSync, needWritable, parseValue } from './writes.js';

/** A collection's type, taken apart so that a change can be checked without visiting the members that stay. */
export interface CollectionParts {
  /** The parser of an item, or those of a key and of a value. */
  readonly members: readonly Parser[];
  /** The checks of the collection as a whole, such as its limits and `where` tests. */
  readonly frames: readonly Parser[];
  /** It is a Map whose keys must stay out of issues' paths. */
  readonly hidesKeys?: boolean;
}

export interface MutationChecks {
  /** Absent where the whole value must be parsed after each change. */
  readonly parts?: CollectionParts;
  /** A rule or a trigger may refuse a change. */
  readonly isWatched?: boolean;
  /** The trigger may read the old value, so that needs a copy. */
  readonly keepsOld?: boolean;
}

type Methods = Record<string, (...args: unknown[]) => unknown>;
type Apply = NonNullable<ModelPlan['apply']>;

/** For each instance in the middle of a write, how to take back what its triggers have changed in place. */
const journals = new WeakMap<object, (() => void)[]>();

/** Makes a plan's `apply` that, when it fails, also takes back the delegated calls that triggers made. */
export function makeUndoingApply(apply: Apply): Apply {
  return (self, plan, changes, root) => {
    const outer = journals.get(self);
    const journal: (() => void)[] = [];
    journals.set(self, journal);
    try {
      apply(self, plan, changes, root);
      for (const undo of journal) outer?.push(undo);
    } catch (error) {
      for (const undo of journal.reverse()) undo();
      throw error;
    } finally {
      if (outer) journals.set(self, outer);
      else journals.delete(self);
    }
  };
}

function parseArguments(
  mutator: Mutator,
  value: Collection,
  args: unknown[],
  parts: CollectionParts,
  at: Place,
): unknown[] {
  const parsed = [...args];
  if (parts.hidesKeys) at.run.secretKeys = new Set([args[0]]);
  for (const [index, member, key] of mutator.stores!(value as never, args))
    parsed[index] = parts.members[member]!(args[index], step(at, key));
  return parsed;
}

/** Makes a slot's `delegate`. */
export function makeCheckedDelegate(checks: MutationChecks): NonNullable<Slot['delegate']> {
  return (self, plan, slot, held, name, given) => {
    const sort = sortOf(held);
    const mutator = sort && (own(MUTATORS[sort], name) as Mutator | undefined);
    const call = (target: object, args: unknown[]): unknown => (target as Methods)[name]!(...args);
    if (!mutator) return call(held, given);
    if (slot.frozen) needWritable(self, plan, slot, 'ro');
    else needSync(plan, slot);

    // A subclass may have given the method another meaning.
    const isKnown = !isOfSubclass(held);
    const value = slot.frozen && isKnown ? shallowCopy(held as Collection) : (held as Collection);
    const parts = isKnown && mutator.stores ? checks.parts : undefined;
    const root = startByName();
    const at = step(root, slot.path);
    const args = parts ? parseArguments(mutator, value, given, parts, at) : given;
    if (args.some((each) => failed(each, root))) {
      refused(at, slot.adviser);
      throw errorOf(root, plan.name);
    }

    const journal = journals.get(self);
    const mayFail = parts?.frames.length !== 0 || checks.isWatched || journal;
    const old = checks.keepsOld ? shallowCopy(value) : undefined;
    const undoCall = mayFail && ((isKnown && mutator.prepare?.(value as never, args)) || undoByCopy(value));
    const result = call(value, args);
    let undo = (): unknown => undoCall && undoCall(result);
    try {
      let parsed: unknown = value;
      if (!parts) parsed = parseValue(slot, value, root);
      else if (parts.frames.some((frame) => frame(value, at) === FAIL)) parsed = FAIL;
      if (failed(parsed, root)) throw errorOf(root, plan.name);
      if (parsed !== value && sortOf(parsed) === sort) {
        const [undoRefill, undoEarlier] = [undoByCopy(value), undo];
        undo = () => (undoRefill(undefined), undoEarlier());
        refill(value, parsed as Collection);
        parsed = value;
      }
      if (parsed !== held) needWritable(self, plan, slot, 'ro');
      commit(self, plan, [parsed === held ? [slot, held, { old }] : [slot, parsed]], root);
    } catch (error) {
      undo();
      throw error;
    }
    journal?.push(undo);
    return result === value ? self[slot.key] : result;
  };
}
