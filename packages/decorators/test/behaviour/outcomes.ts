import { ValidationError } from '@tt/core';

const brief = (issues) => issues.map(({ path, code }) => `${path.join('.')}:${code}`);

/** Each issue of a result as `path:code`. */
export function issuesIn(result) {
  return result.ok ? [] : brief(result.issues);
}

/** Each issue that an action throws, as `path:code`. */
export function issuesFrom(action) {
  try {
    action();
  } catch (error) {
    if (error instanceof ValidationError) return brief(error.issues);
    throw error;
  }
  return [];
}
