import { FAIL, type Place } from '@tt/core/internal';
import type { LayOut } from './layout.js';
import type { Construction, Instance, Step } from './model-plan.js';

/** Gives true if the instance is valid. `values` has `FAIL` for each attribute that was refused. */
export type Complete = (
  self: Instance,
  values: unknown[],
  at: Place,
  failed: boolean,
  marks?: number[],
) => boolean;

/** Puts the valid values in place even if others are not, since a rule may need only those. */
export function makeComplete(layOut: LayOut, steps: readonly Step[]): Complete {
  return (self, values, at, failed, marks) => {
    const draft: Construction = { self, at, invalid: values.map((value) => value === FAIL), marks, failed };
    layOut(self, failed ? values.map((value) => (value === FAIL ? undefined : value)) : values);
    for (const step of steps) step(draft);
    return !draft.failed;
  };
}
