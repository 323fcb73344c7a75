import type { Linker } from '@tt/core/internal';
import { lineage } from '../notes/class-notes.js';
import { type ModelDescription, ownDescriptionOf } from '../describe/model-description.js';
import { type Instantiate, makeInstantiate } from '../runtime/create.js';
import {
  makeHandOver,
  makeInstantiateWithInitials,
  type InheritedByInstance,
  newInheritedTable,
} from '../runtime/hand-over.js';
import type { ModelPlan } from '../runtime/model-plan.js';
import { cachedPerModel } from './cache.js';

export interface Instantiation {
  readonly instantiate: Instantiate;
  readonly handOver?: ModelPlan['handOver'];
  readonly inheritedTable?: InheritedByInstance;
}

/** Links the function that runs the user's constructor, and keeps what the parents' constructors left for it. */
export const linkInstantiate: (link: Linker, description: ModelDescription) => Instantiation = cachedPerModel(
  (link, { Raw, Class, redeclared, prepareArguments }) => {
    const instantiate = link.call(makeInstantiate, Raw, Class);
    const takesInput = (each: unknown): boolean => {
      const parent = ownDescriptionOf(each);
      return parent !== undefined && !parent.prepareArguments;
    };
    const inputOwner = prepareArguments && lineage(Raw).find(takesInput);
    if (redeclared.length === 0 && !inputOwner) return { instantiate };
    const inheritedTable = link.call(newInheritedTable);
    return {
      inheritedTable,
      instantiate: link.call(makeInstantiateWithInitials, inheritedTable, instantiate),
      handOver: link.call(makeHandOver, inheritedTable, redeclared, inputOwner),
    };
  },
);
