// What a class's compiled text says of its constructor, which no decorator is told. Each answer errs on the side
// that leads to an error.

const CONSTRUCTORS = /(?<![.\w$])constructor\s*\(\s*(\.\.\.)?([\w$]*)[^]*?(?:\bsuper\(([^,)]*)[,)]|$)/g;

/** How esbuild runs what a field's decorators added: `__runInitializers(_init, 11, this)`, with an odd number. */
const FIELD_ENDS = /\([\w$]+,\s*([1-9]\d*[13579]),\s*this\)([\s;]*\})?/g;

export function sourceOf(Class: object): string {
  return Function.prototype.toString.call(Class);
}

/** Whether its constructor, if it has one, hands `super` its first argument, or with `all` each of them. */
export function passesArguments(Class: object, all: boolean): boolean {
  return Array.from(sourceOf(Class).matchAll(CONSTRUCTORS)).every(
    ([, rest = '', first, passed]) =>
      passed === '...arguments' || (first !== '' && passed === rest + first && (rest !== '' || !all)),
  );
}

/** Whether it has just that many decorated fields, and its constructor does nothing after the last. */
export function endsWithField(Class: object, fields: number): boolean {
  const ends = Array.from(sourceOf(Class).matchAll(FIELD_ENDS));
  return ends.length === fields && ends.at(-1)?.[2] !== undefined;
}

/** Whether it may have a field of that name: as written, as `__publicField(this, "name", …)`, or assigned. */
export function mayDefine(Class: object, key: string): boolean {
  if (!/^\w+$/.test(key)) return true;
  const asWritten = `(?:[{};]|\\*/|\\n)[\\s["]*${key}["\\]\\s]*[=;}]`;
  return new RegExp(`${asWritten}|\\(this,\\s*"${key}"|this\\.${key}\\s*=[^=]`).test(sourceOf(Class));
}
