/** Each issue of parsing a value, as "path code". */
export function refusals(type, value) {
  const result = type.safeParse(value);
  return result.ok ? [] : brief(result.issues);
}

export const brief = (issues) => issues.map(({ path, code }) => `${path.join('.')} ${code}`.trim());

export function errorOf(action): any {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('nothing was thrown');
}
