import type { Linker } from '@tt/core/internal';
import { lineage } from '../notes/members.js';
import { descriptionOf, type ModelDescription } from '../describe/model-description.js';
import { type Instantiate, makeInstantiate } from '../runtime/create.js';
import {
  makeHandOver,
  makeInstantiateWithInitials,
  type InheritedByInstance,
  newInheritedTable,
} from '../runtime/hand-over.js';
import type { ModelPlan } from '../runtime/model-plan.js';
import { oncePerModel } from './once.js';

export interface Instantiation {
  readonly instantiate: Instantiate;
  readonly handOver?: ModelPlan['handOver'];
  readonly legacies?: InheritedByInstance;
}

/** How the user's own constructor is run, and what it takes over from the parents'. */
export const linkInstantiate: (link: Linker, description: ModelDescription) => Instantiation = oncePerModel(
  (link, { Raw, Class, redeclared, prepareArguments }) => {
    const instantiate = link.call(makeInstantiate, Raw, Class);
    const takesInput = (each: unknown): boolean => {
      const parent = descriptionOf(each);
      return parent?.Class === each && !parent!.prepareArguments;
    };
    const inputOwner = prepareArguments && lineage(Raw).find(takesInput);
    if (redeclared.length === 0 && !inputOwner) return { instantiate };
    const legacies = link.call(newInheritedTable);
    return {
      legacies,
      instantiate: link.call(makeInstantiateWithInitials, legacies, instantiate),
      handOver: link.call(makeHandOver, legacies, redeclared, inputOwner),
    };
  },
);
