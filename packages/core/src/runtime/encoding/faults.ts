import { type Fault, otherFault } from '../issue.js';

const MESSAGES = {
  not_json: 'has no JSON form: declare its type, or give it a Codec',
  negative_zero: 'is -0, which JSON would write as 0: add 0 to it',
  undefined: 'is undefined, which JSON would write as null, and its type takes null too',
  ambiguous: 'would be read back as another member of its union: give the members a literal key, or a Codec',
  subclass: 'is an instance of a subclass, and would be read back as its parent: declare a union of the two',
  hidden_by_subclass:
    'is hidden by a subclass, and would be shown as part of its parent: declare a union of the two',
  instance: 'is an instance of a class, and would be read back as a plain object',
  transformed: 'is changed by its schema, so it would be read back as another value: give it a Codec',
};

/** The fault of a valid value that JSON cannot hold, or that would not come back as it is. */
export function encodingFault(fault: Fault, reason: keyof typeof MESSAGES): Fault {
  return otherFault(fault, { code: 'encoding', message: MESSAGES[reason], params: { reason }, worded: true });
}
