import type { Linker } from '@tt/core/internal';
import { decoratedKeys } from '../compat/decorated-members.js';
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
import { makeInstantiateWithFields } from '../runtime/shared-storage.js';
import { cachedPerModel } from './cache.js';
import { linkBrand } from './storage.js';

export interface Instantiation {
  readonly instantiate: Instantiate;
  readonly handOver?: ModelPlan['handOver'];
  readonly inheritedTable?: InheritedByInstance;
}

/** Links the function that runs the user's constructor, and keeps what the parents' constructors left for it. */
export const linkInstantiate: (link: Linker, description: ModelDescription) => Instantiation = cachedPerModel(
  (link, description) => {
    const { Raw, Class, attributes, redeclared, prepareArguments } = description;
    const construct = link.call(makeInstantiate, Raw, Class, linkBrand(link, description));
    const fields = decoratedKeys(description).filter((key) =>
      attributes.some((attribute) => attribute.key === key && !attribute.isAccessor),
    );
    const instantiate =
      fields.length > 0 ? link.call(makeInstantiateWithFields, construct, Raw, fields) : construct;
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
