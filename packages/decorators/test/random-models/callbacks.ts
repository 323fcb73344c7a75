// What the user's own code does in a random model. The real class and the reference both call these.

/** A trigger throws for this value. */
export const UNLUCKY = 13;

/** A `coerce` function. It changes a value that passes, and mends one that does not. */
export const convert = (value) => (value === 4 ? 2 : value === true ? 'x' : value);

/** The verdict of a rule on the values that it reads. */
export const satisfiesRule = (values) => !values.some((value) => value === 5 || value === 'no');

/** What a default function or a builder gives. `peek` reads another attribute without building it. */
export const defaultValue = ({ value, copies }, peek) => (copies && peek(copies)) ?? value;
