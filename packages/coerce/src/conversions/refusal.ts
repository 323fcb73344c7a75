import { FAULT_PARAMS } from '@tt/core/internal';

/** The error with which a conversion refuses a value. `reason` and `figures` become the `params` of its issue. */
export function refusal(reason: string, message: string, figures?: object, cause?: unknown): Error {
  const error = new Error(message, cause === undefined ? undefined : { cause });
  return Object.assign(error, { [FAULT_PARAMS]: { reason, ...figures } });
}
