import { need, needAtMost, needOptions } from './engine/declaring.js';
import { type Settings, settings } from './runtime/settings.js';

/**
 * Changes the settings that it is given, for the whole process.
 *
 * @example
 * configure({ messages: (issue) => (issue.code === 'missing' ? 'is needed' : undefined) });
 * Dict({ name: Str }).parse({}); // ValidationError: name: is needed
 * configure({ messages: undefined }); // Back to the built-in wording.
 */
export function configure(options: Partial<Settings>): void {
  needAtMost(1, 'configure', arguments);
  needOptions(options, 'configure', Object.keys(settings));
  const given = Object.entries(options).filter(([key, value]) => value !== undefined || key === 'messages');
  for (const [key, value] of given) {
    if (key === 'messages') {
      need(value === undefined || typeof value === 'function', 'configure', 'a function for messages', value);
    } else if (key === 'maxDepth' || key === 'maxIssues') {
      const isLimit = value === Infinity || (Number.isInteger(value) && (value as number) > 0);
      need(isLimit, 'configure', `a positive whole number for ${key}`, value);
    } else {
      need(typeof value === 'boolean', 'configure', `true or false for ${key}`, value);
    }
  }
  Object.assign(settings, Object.fromEntries(given));
}
