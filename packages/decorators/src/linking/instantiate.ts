import type { Linker } from '@tt/core/internal';
import { lineage } from '../declarations/members.js';
import { descriptionOf, type ModelDescription } from '../models/description.js';
import { type Instantiate, instantiating } from '../runtime/create.js';
import { handingOver, keepingInitials, type Legacies, newLegacies } from '../runtime/hand-over.js';
import type { Plan } from '../runtime/plan.js';
import { oncePerModel } from './once.js';

export interface Instantiation {
  readonly instantiate: Instantiate;
  readonly handOver?: Plan['handOver'];
  readonly legacies?: Legacies;
}

/** How the user's own constructor is run, and what it takes over from the parents'. */
export const linkInstantiate: (link: Linker, description: ModelDescription) => Instantiation = oncePerModel(
  (link, { Raw, Class, redeclared, prepareArguments }) => {
    const instantiate = link.call(instantiating, Raw, Class);
    const takesInput = (each: unknown): boolean => {
      const parent = descriptionOf(each);
      return parent?.Class === each && !parent!.prepareArguments;
    };
    const inputOwner = prepareArguments && lineage(Raw).find(takesInput);
    if (redeclared.length === 0 && !inputOwner) return { instantiate };
    const legacies = link.call(newLegacies);
    return {
      legacies,
      instantiate: link.call(keepingInitials, legacies, instantiate),
      handOver: link.call(handingOver, legacies, redeclared, inputOwner),
    };
  },
);
