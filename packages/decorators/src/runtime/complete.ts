import { FAIL, type Place } from '@tt/core/internal';
import { revokeBrand } from './brand.js';
import type { LayOut } from './lay-out.js';
import type { Construction, Instance, ConstructionStep } from './model-plan.js';

/** Gives true if the instance is valid. `values` has `FAIL` for each attribute that was refused. */
export type Complete = (
  self: Instance,
  values: unknown[],
  at: Place,
  failed: boolean,
  taskCounts?: number[],
) => boolean;

/**
 * Makes the function that lays out an instance and then runs its late defaults and rules. The valid values are put
 * in place even if others are invalid, since a rule may need only those.
 */
export function makeComplete(layOut: LayOut, steps: readonly ConstructionStep[]): Complete {
  return (self, values, at, failed, taskCounts) => {
    const construction: Construction = {
      self,
      at,
      invalid: values.map((value) => value === FAIL),
      taskCounts,
      failed,
    };
    layOut(self, failed ? values.map((value) => (value === FAIL ? undefined : value)) : values);
    for (const step of steps) step(construction);
    if (construction.failed) revokeBrand(self);
    return !construction.failed;
  };
}
