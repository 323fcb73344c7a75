// Warns about parameters that no pipe checked. A pipe knows neither its route nor the pipes after it. So `ModelPipe`
// counts each value whose type it cannot see, `typePipe` claims one by counting down, and whatever is left once the
// pipes have run went unchecked.
import { type ArgumentMetadata, Logger } from '@nestjs/common';
import { processWide } from '@tt/core/internal';
import { decoratorOf, ERASED_FIX, whyErased } from './declared-type.js';

interface Tally {
  readonly metadata: ArgumentMetadata;
  unclaimed: number;
  state: 'idle' | 'counting' | 'warned';
}

const tallies = processWide('nestjs.unclaimed', (): Tally[] => []);

function tallyOf({ type, data, metatype }: ArgumentMetadata): Tally | undefined {
  return tallies.find(
    ({ metadata }) => metadata.type === type && metadata.data === data && metadata.metatype === metatype,
  );
}

function warnIfUnclaimed(tally: Tally): void {
  tally.state = tally.unclaimed > 0 ? 'warned' : 'idle';
  if (tally.state === 'idle') return;
  const { metadata } = tally;
  new Logger('ModelPipe').warn(
    `A ${decoratorOf(metadata)} parameter was not checked by tt: ${whyErased(metadata.metatype)}. ` +
      `${ERASED_FIX}. Call checkRoutes(app) to find its route, or if another pipe checks it.`,
  );
}

/** Warns, once for each sort of parameter, unless a `typePipe` claims the value. */
export function expectClaim(metadata: ArgumentMetadata): void {
  let tally = tallyOf(metadata);
  if (!tally) tallies.push((tally = { metadata, unclaimed: 0, state: 'idle' }));
  tally.unclaimed++;
  if (tally.state !== 'idle') return;
  tally.state = 'counting';
  setImmediate(warnIfUnclaimed, tally);
}

export function claim(metadata: ArgumentMetadata): void {
  const tally = tallyOf(metadata);
  if (tally && tally.unclaimed > 0) tally.unclaimed--;
}
