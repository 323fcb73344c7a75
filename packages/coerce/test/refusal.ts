/** The issues of a value that `parse` must refuse, each as `path: message`. */
export function refusal(type, value) {
  const result = type.safeParse(value);
  if (result.ok) throw new Error(`${type} accepted the value`);
  return result.issues
    .map(({ path, message }) => (path.length > 0 ? `${path.join('.')}: ${message}` : message))
    .join('\n');
}
