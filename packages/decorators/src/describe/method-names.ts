/** The names of the methods that a prototype has or inherits. */
export function methodNames(prototype: object | null): string[] {
  if (prototype === null) return [];
  const own = Object.entries(Object.getOwnPropertyDescriptors(prototype));
  const names = own.filter(([, { value }]) => typeof value === 'function').map(([name]) => name);
  return [...names, ...methodNames(Object.getPrototypeOf(prototype))];
}
