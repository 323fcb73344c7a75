import { DefinitionError } from '@tt/core';
import type { Instance } from './model-plan.js';

/** Takes the place of the general `LayOut` for a compiled class whose source shows only attributes. */
export function refuseUnforeseenFields(self: Instance): never {
  throw new DefinitionError(`${self.constructor.name} was given a field that tt compile did not see`);
}
