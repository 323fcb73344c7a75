// A stand-in for @tt/core that writes down how it is called, which turns a random type into source code.

export function tracing() {
  const texts = new WeakMap<object, string>();
  const statements: (() => string)[] = [];
  const functions = new Map<string, string>();

  function textOf(value): string {
    if (texts.has(value)) return texts.get(value);
    if (value === undefined || value instanceof RegExp) return String(value);
    if (value === Number || value === String) return value.name;
    if (typeof value === 'function' && value.length === 0) return `() => ${textOf(value())}`;
    if (typeof value === 'function')
      return value.name ? (functions.set(value.name, `${value}`), value.name) : `${value}`;
    if (typeof value !== 'object' || value === null) return JSON.stringify(value);
    const members = Object.entries(value).map(([key, each]) => `[${JSON.stringify(key)}]: ${textOf(each)}`);
    return `{ ${members.join(', ')} }`;
  }

  function traced(text: string) {
    const proxy = new Proxy(() => undefined, {
      get: (_, key: string) => key === '__esModule' || traced(`${text}.${key}`),
      apply(_, __, args) {
        const name = `t${statements.length}`;
        statements.push(() => `const ${name} = ${text}(${args.map(textOf).join(', ')});`);
        return traced(name);
      },
    });
    texts.set(proxy, text);
    return proxy;
  }

  /** A module that exports these types as a list. */
  function source(types: unknown[]) {
    const body = statements.map((statement) => statement());
    const constants = [...functions].map(([name, text]) => `const ${name} = ${text};`);
    return [
      "import * as tt from '@tt/core';",
      ...constants,
      ...body,
      `export const types = [${types.map(textOf)}];`,
    ].join('\n');
  }

  return { core: traced('tt'), source };
}
