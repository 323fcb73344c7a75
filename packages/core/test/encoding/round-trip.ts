import { decode, encode, ValidationError } from '@tt/core';

/** What comes back of a value that is saved as JSON text. */
export function roundTrip(type, value): any {
  return decode(type, JSON.parse(JSON.stringify(encode(type, value, { hidden: true }))));
}

/** A summary of each issue that some code throws: its path and code, unless another is asked for. */
export function issuesOf(code, summarise = ({ path, code }: any): unknown => [path, code]) {
  try {
    code();
    return [];
  } catch (error) {
    if (!(error instanceof ValidationError)) throw error;
    return error.issues.map(summarise);
  }
}
