import { DefinitionError } from '@tt/core';
import type { Linker } from '@tt/core/internal';
import type { ModelDescription } from '../describe/model-description.js';
import { makeInitialReader } from '../runtime/cells.js';
import { makeDraftingCreate, makeWaitingApply, verifyDraft } from '../runtime/drafts.js';
import type { ModelPlan } from '../runtime/model-plan.js';
import { applyWithRulesAndTriggers } from '../runtime/rules.js';
import { linkInstantiate } from './instantiate.js';
import { linkStorage } from './storage.js';

/** The plan, with drafts added. */
export function withDrafts(link: Linker, description: ModelDescription, plan: ModelPlan): ModelPlan {
  const { name, slots, create, apply = applyWithRulesAndTriggers } = plan;
  if (plan.hasAsyncRules || slots.some((slot) => slot.waits)) {
    throw new DefinitionError(
      `${name} has async checks, which a draft's writes cannot wait for: remove them, or drafts`,
    );
  }
  const parts = {
    name,
    slots,
    instantiate: linkInstantiate(link, description).instantiate,
    initialReaders: slots.map(({ key, cell }) => cell && link.call(makeInitialReader, description.Raw, key)),
    layOut: linkStorage(link, description).draftLayOut!,
  };
  return {
    ...plan,
    create: link.call(makeDraftingCreate, parts, create),
    apply: link.call(makeWaitingApply, apply),
    verifyDraft,
  };
}
