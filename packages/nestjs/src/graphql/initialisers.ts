// Reads field initialisers from the text of a transpiled class. No sample can show that `= 1` is a constant and that
// `= settings.copies` is not. Text that is not understood gives no initialiser, and so no default in the schema.
import { cached } from '@tt/core/internal';

/** A token, or what a pair of brackets holds, with the opening one first. */
type Node = string | Node[];

const COMMENT = /\/\*[^]*?\*\/|\/\/.*/;
const STRING = /(["'`])(?:\\[^]|(?!\1)[^\\])*\1/;
const PATTERN = /(?<=(?:[(,=:[!&|?{};>]|\breturn)\s*)\/(?:\\.|\[(?:\\.|[^\]\\])*\]|[^/\\\n])+\//;
const TOKENS = new RegExp(
  [COMMENT, STRING, PATTERN, /[\w$#]+|\S/].map(({ source }) => source).join('|'),
  'g',
);

/** The helpers with which transpilers run a field's decorators, and define a field. */
const RUNS_DECORATORS = /^__runInitializers\d*$/;
const DEFINES_FIELD = /^(?:__publicField|_define_property|_defineProperty)\d*$/;

function treeOf(source: string): Node[] | undefined {
  const open: Node[][] = [[]];
  for (const token of source.match(TOKENS)!) {
    if (/^[([{]$/.test(token)) open.push([token]);
    else if (/^[)\]}]$/.test(token)) open.at(-2)?.push(open.pop()!);
    else if (!/^\/[*/]/.test(token)) open.at(-1)!.push(token);
  }
  return open.length === 1 ? open[0] : undefined;
}

function isGroup(node: Node | undefined, bracket: string): node is Node[] {
  return Array.isArray(node) && node[0] === bracket;
}

/** The parts of a group, between its commas and semicolons. */
function partsOf(group: Node[]): Node[][] {
  const parts: Node[][] = [[]];
  for (const node of group.slice(1)) {
    if (node === ',' || node === ';') parts.push([]);
    else parts.at(-1)!.push(node);
  }
  return parts.filter((part) => part.length > 0);
}

/** The arguments, if the code is a call of that helper, such as `helper(…)` or `tslib_1.helper(…)`. */
function argumentsOf(helper: RegExp, code: Node[]): Node[][] | undefined {
  const [name, group] = code[1] === '.' ? code.slice(2) : code;
  const isCall = typeof name === 'string' && helper.test(name) && group === code.at(-1);
  return isCall && isGroup(group, '(') ? partsOf(group) : undefined;
}

/** Whether code could change the instance, or keep a later field from being set. */
function mayInterfere(code: Node[]): boolean {
  const helped = argumentsOf(RUNS_DECORATORS, code);
  if (helped) return helped.some((each) => `${each}` !== 'this' && mayInterfere(each));
  return code.some((node, index) => {
    if (typeof node !== 'string') return partsOf(node).some(mayInterfere);
    if (node === 'super') return !isGroup(code[index + 1], '(');
    return /^(?:this|return|if|for|while|eval)$|^`[^]*\bthis\b/.test(node);
  });
}

/** An initialiser as it was written, without what standard decorators put around it. */
function unwrapped(code: Node[]): Node[] {
  const [first] = code;
  const parts =
    code.length === 1 && isGroup(first, '(') ? partsOf(first) : argumentsOf(RUNS_DECORATORS, code);
  return parts?.length ? unwrapped(parts.at(-1)!) : code;
}

/** The steps that construct an instance. A field is given as the `this.key = …` that it stands for. */
function stepsOf(body: Node[]): Node[][] {
  const [fields, statements]: [Node[][], Node[][]] = [[], []];
  let member: Node[] = [];
  for (const node of [...body.slice(1), ';']) {
    if (node === ';') {
      if (member.includes('=') && member[0] !== 'static') fields.push(['this', '.', ...member]);
    } else if (isGroup(node, '{') && !member.includes('=')) {
      if (member[0] === 'constructor') statements.push(...partsOf(node));
    } else {
      member.push(node);
      continue;
    }
    member = [];
  }
  return [...fields, ...statements];
}

/** The key and the initialiser, if the step defines a field. */
function definitionOf(step: Node[]): [key: string, initialiser: Node[]] | undefined {
  const [target, dot, name, sign] = step;
  // tsc keeps the value of an `accessor` in a private field.
  if (target === 'this' && dot === '.' && typeof name === 'string' && sign === '=')
    return [name.replace(/^["']|["']$|^#(?=.*_accessor_storage$)|_accessor_storage$/g, ''), step.slice(4)];
  const [self, key, initialiser = []] = argumentsOf(DEFINES_FIELD, step) ?? [];
  return `${self}` === 'this' && /^["']/.test(`${key}`) ? [`${key}`.slice(1, -1), initialiser] : undefined;
}

/** A class's own initialisers by key, or `undefined` if constructing it does more with the instance than define fields. */
export const initialisersOf: (Class: object) => ReadonlyMap<string, Node[]> | undefined = cached(
  (Class: object) => {
    const tree = treeOf(Function.prototype.toString.call(Class));
    const body = tree?.at(-1);
    if (tree?.[0] !== 'class' || !isGroup(body, '{')) return undefined;
    const initialisers = new Map<string, Node[]>();
    for (const step of stepsOf(body)) {
      const [key, code = step] = definitionOf(step) ?? [];
      if (mayInterfere(code)) return undefined;
      if (key !== undefined && code.length > 0) initialisers.set(key, unwrapped(code));
    }
    return initialisers;
  },
);

/** Whether code is this very value as a literal, as a member of one of these enums, or as a list of those. */
export function spells(code: Node[], value: unknown, enums: readonly object[]): boolean {
  const [first] = code;
  if (Array.isArray(value)) {
    const items = code.length === 1 && isGroup(first, '[') ? partsOf(first) : undefined;
    return items?.length === value.length && items.every((item, index) => spells(item, value[index], enums));
  }
  if (code.some(Array.isArray)) return false;
  const text = code.join('');
  const member = /^[A-Za-z_$][\w$.]*\.([\w$]+)$/.exec(text)?.[1];
  if (member)
    return enums.some((table) => Object.hasOwn(table, member) && Reflect.get(table, member) === value);
  if (typeof value === 'string')
    return code.length === 1 && /^["'`]/.test(text) && text.slice(1, -1) === value;
  if (typeof value === 'number') return Number(text.replaceAll('_', '')) === value;
  // A minifier writes `true` as `!0`.
  return text === `${value}` || (typeof value === 'boolean' && text === `!${+!value}`);
}
