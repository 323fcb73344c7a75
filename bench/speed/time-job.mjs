import { showBadInput } from '../harness/method.mjs';
import { timePerCall } from '../harness/time.mjs';
import { inputsOf, spoilt } from './inputs.mjs';

/** Nanoseconds for one call of an entry's function, once it has seen each of the job's faults. */
export function timeJob({ shape, afterwards }, work, rounds) {
  const inputs = inputsOf(shape);
  const prepared = work.prepare ? inputs.map((input) => work.prepare(input)) : inputs;
  showBadInput(work, prepared, spoilt(shape, inputs[0]));
  if (!afterwards) return timePerCall(work, prepared, rounds);
  return timePerCall(
    afterwards,
    inputs.map((input) => work(input)),
    rounds,
  );
}
