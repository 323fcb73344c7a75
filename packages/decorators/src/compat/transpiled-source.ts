// Guesses from the text of transpiled code at what no decorator is told. Nothing else in this package reads such
// text. README.md says why each guess is needed, and what happens when it is wrong.

const CONSTRUCTORS = /(?<![.\w$])constructor\s*\(\s*(\.\.\.)?([\w$]*)[^]*?(?:\bsuper\(([^,)]*)[,)]|$)/g;

/** How esbuild runs what a field's decorators added: `__runInitializers(_init, 11, this)`, with an odd number. */
const FIELD_ENDS = /\([\w$]+,\s*([1-9]\d*[13579]),\s*this\)([\s;]*\})?/g;

const COMMENTS_AND_STRINGS = /\/\*[^]*?\*\/|\/\/.*|(["'`])(?:\\[^]|(?!\1|\$\{)[^\\])*\1/g;

function sourceOf(Class: object): string {
  return Function.prototype.toString.call(Class);
}

/** Whether tsc's helper code made this decorator context, as told by the text of one of its errors. */
export function isFromTsc(context: DecoratorContext): boolean {
  return `${context.addInitializer}`.includes('Cannot add initializers after decoration');
}

/** Whether the class's own constructor has a parameter. One with a default does not count in `length`. */
export function hasConstructorParameter(Class: { readonly length: number }): boolean {
  return Class.length > 0 || /\bconstructor\s*\(\s*[^\s).]/.test(sourceOf(Class));
}

/** Whether the class's own constructor does more with its first argument than pass it to `super`. */
export function usesArgument(Class: { readonly length: number }): boolean {
  const source = sourceOf(Class);
  const name = /\bconstructor\s*\(\s*(?:\.\.\.)?([\w$]*)/.exec(source)?.[1];
  if (!name) return hasConstructorParameter(Class);
  const others = source.replace(/\b(?:constructor|super)\s*\(\s*(?:\.\.\.)?[\w$]+\s*(?=[,)=])/g, '');
  return others.split(/[^\w$]+/).includes(name);
}

/** Whether the transpiled class has a name of its own, which no decorator can rebind, and uses `new` with it. */
export function constructsItself(Class: { readonly prototype: object }): boolean {
  const [, name, opening] = /^(?:class|function)\s+([^\s{(]+)\s*([{(])/.exec(sourceOf(Class)) ?? [];
  if (!name) return false;
  // The text of a class that was turned into a function has only the constructor.
  const members = (opening === '(' ? [Class, Class.prototype] : [])
    .flatMap((holder) => Object.values(Object.getOwnPropertyDescriptors(holder)))
    .flatMap(Object.values)
    .filter((each) => typeof each === 'function');
  return [Class, ...members].some((each) => {
    const uses = sourceOf(each)
      .replace(COMMENTS_AND_STRINGS, '')
      .matchAll(/\bnew\s+([\w$.\x80-\uffff]+)/g);
    return Array.from(uses).some(([, used]) => used === name);
  });
}

/**
 * Whether the class's constructor, if it has one, passes `super` its first argument, or with `all` every argument.
 */
export function passesArguments(Class: object, all: boolean): boolean {
  return Array.from(sourceOf(Class).matchAll(CONSTRUCTORS)).every(
    ([, rest = '', first, passed]) =>
      passed === '...arguments' || (first !== '' && passed === rest + first && (rest !== '' || !all)),
  );
}

/**
 * Whether that many of the class's fields are followed by what their decorators added. Under the proposal's version
 * 2022-03, which Deno follows, that runs before all fields or never.
 */
export function reportsAfterFields(Class: object, fields: number): boolean {
  return (sourceOf(Class).match(FIELD_ENDS)?.length ?? 0) >= fields;
}

/** Whether the class has exactly that many decorated fields, and its constructor does nothing after the last. */
export function endsWithField(Class: object, fields: number): boolean {
  const ends = Array.from(sourceOf(Class).matchAll(FIELD_ENDS));
  return ends.length === fields && ends.at(-1)?.[2] !== undefined;
}

/** Whether the class may have a field of that name: as written, as `__publicField(this, "name", …)`, or assigned. */
export function mayDefine(Class: object, key: string): boolean {
  if (!/^\w+$/.test(key)) return true;
  const asWritten = `(?:[{};]|\\*/|\\n)[\\s["]*${key}["\\]\\s]*[=;}]`;
  return new RegExp(`${asWritten}|\\(this,\\s*"${key}"|this\\.${key}\\s*=[^=]`).test(sourceOf(Class));
}

/** Whether a function may read any argument. It cannot if it has no parameters and no `arguments`. */
export function mayReadArguments(callback: object): boolean {
  const source = sourceOf(callback);
  return !/^[\w$\s]*\(\)/.test(source) || /\barguments\b|\[native code/.test(source);
}

/** Whether a function may read a third argument. It cannot if it has at most two plain parameters and no `arguments`. */
export function mayReadThirdArgument(callback: object): boolean {
  const source = sourceOf(callback);
  return !/^[\w$\s]*(=>|\([\w$\s]*,?[\w$\s]*\))/.test(source) || /arguments|\[native code/.test(source);
}

/** Whether a function is a getter or setter as a class declares it, and not one that a decorator put in its place. */
export function isAsDeclared(accessor: object & { readonly name: string }, name: string): boolean {
  return accessor.name === name && /^[gs]et\s*[^\s(]|\[native code\]/.test(sourceOf(accessor));
}

/** Whether the class's own constructor may return an object in place of the new one. */
export function mayReturnObject(Class: object): boolean {
  const source = sourceOf(Class);
  const start = source.startsWith('class') ? source.indexOf('constructor') : 0;
  return start >= 0 && source.includes('return', start);
}
