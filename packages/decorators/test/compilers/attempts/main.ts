// Prints how each attempt ends: the name of its error, `warning`, both, or `unchecked`.
import { attempts as declarations } from './attempts.js';
import { attempts as lateFields } from './late-fields.js';
import { attempts as ownName } from './own-name.js';
import { attempts as statics } from './statics.js';

const accessors = await import('./accessors.js').then(
  (loaded) => loaded.attempts,
  (error) => ({
    'the accessor keyword'() {
      throw error;
    },
  }),
);

async function outcomeOf(attempt: () => unknown) {
  const signs: string[] = [];
  console.warn = () => signs.push('warning');
  try {
    attempt();
  } catch (error: any) {
    signs.push(error.name);
  }
  // A warning about a class with no `@model` has to wait until the class is sure to be complete.
  await new Promise((resolve) => setTimeout(resolve));
  if (signs.includes('DefinitionError')) return 'DefinitionError';
  return signs.sort().join(' and ') || 'unchecked';
}

const outcomes: Record<string, string> = {};
for (const [title, attempt] of Object.entries({
  ...declarations,
  ...lateFields,
  ...ownName,
  ...statics,
  ...accessors,
})) {
  outcomes[title] = await outcomeOf(attempt);
}
console.log(JSON.stringify(outcomes));
