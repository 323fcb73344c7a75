const CODE: unique symbol = Symbol.for('tt.code');

/** A piece of JavaScript, made by `js`. */
export interface Code {
  readonly [CODE]: true;
  readonly texts: readonly string[];
  readonly values: readonly unknown[];
}

/** Generated text, and the values that it refers to by name. */
export interface Source {
  readonly name: string;
  readonly text: string;
  readonly references: ReadonlyMap<unknown, string>;
}

/**
 * The only way to build code. Other code is spliced in, a primitive becomes a literal, and anything else
 * becomes a reference, so no key or name that a user supplies can turn into code.
 */
export function js(texts: readonly string[], ...values: unknown[]): Code {
  return { [CODE]: true, texts, values };
}

/** The pieces with a separator between them: a line break, unless another is given. */
export function join(pieces: readonly Code[], separator: Code = js(['\n'])): Code {
  const values: Code[] = [];
  pieces.forEach((piece, index) => {
    if (index > 0) values.push(separator);
    values.push(piece);
  });
  return { [CODE]: true, texts: new Array<string>(values.length + 1).fill(''), values };
}

function identifier(text: string): string {
  return text.slice(0, 40).replace(/\W+/g, '_');
}

/**
 * A variable's name. The index makes it unique, and the hint is there for whoever reads the code. Where a function has
 * two series of indexes, the hints of each must start with a word of its own.
 */
export function local(hint: string, index: number): Code {
  return js([`_${identifier(hint)}_${index}`]);
}

/** A primitive as JavaScript source. Any other value, and a symbol, gives `undefined`. */
export function literal(value: unknown): string | undefined {
  if (typeof value === 'string')
    return JSON.stringify(value).replace(/[\u2028\u2029]/g, (c) => `\\u${c.charCodeAt(0).toString(16)}`);
  if (typeof value === 'number') return Object.is(value, -0) ? '-0' : `${value}`;
  if (typeof value === 'bigint') return `${value}n`;
  return value === null || value === undefined || typeof value === 'boolean' ? `${value}` : undefined;
}

/** Indents by the braces that end and start lines. A literal never holds a line break, so none is touched. */
function indent(text: string): string {
  let depth = 0;
  return text
    .split(/\s*\n\s*/)
    .map((line) => {
      if (line[0] === '}') depth--;
      return '  '.repeat(line.endsWith('{') ? depth++ : depth) + line;
    })
    .join('\n');
}

/** The text of a named function. References are named `$` and then the function's own name, where it has one. */
export function render(title: string, parameters: Code, body: Code): Source {
  const references = new Map<unknown, string>();
  const taken = new Set<string>();
  const refer = (value: unknown): string => {
    const own: unknown = typeof value === 'symbol' ? value.description : (value as { name?: unknown }).name;
    const base = `$${identifier(typeof own === 'string' && own ? own : 'ref')}`;
    const name = taken.has(base) ? `${base}$${references.size}` : base;
    taken.add(name);
    references.set(value, name);
    return name;
  };
  const write = (value: unknown): string => {
    if (!(value as Code | undefined)?.[CODE]) return literal(value) ?? references.get(value) ?? refer(value);
    const { texts, values } = value as Code;
    let text = texts[0]!;
    for (let index = 1; index < texts.length; index++) text += write(values[index - 1]) + texts[index];
    return text;
  };
  const name = identifier(title).replace(/^\d/, '_');
  // No keyword, global or variable ends with `$`, so any title will do.
  return { name, references, text: indent(`function ${name}$(${write(parameters)}) {\n${write(body)}\n}`) };
}
