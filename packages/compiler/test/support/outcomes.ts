const SYNC = ['check', 'validate', 'assert', 'coerce', 'parse', 'safeParse', 'getMessage'];

async function outcome(action) {
  try {
    return { value: await action() };
  } catch ({ name, message, issues }) {
    return { name, message, issues };
  }
}

/** All that a type does with a value. */
export async function outcomesOf(type, value) {
  const outcomes = { name: type.name, standard: await outcome(() => type['~standard'].validate(value)) };
  for (const method of [...SYNC, 'parseAsync', 'safeParseAsync'])
    outcomes[method] = await outcome(() => type[method](value));
  return outcomes;
}
