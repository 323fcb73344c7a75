// Joins the checks of one property into one type.
import type { Editor } from '../editing/editor.js';
import type { Check, Domain } from './check.js';

const BASES: Readonly<Record<Domain, string>> = {
  string: 'Str',
  number: 'Num',
  boolean: 'Bool',
  date: 'DateRef',
  array: 'ArrayRef',
  object: 'Ref',
};

const isWhole = (limit: string | undefined): boolean =>
  limit === undefined || /^-?\d[\d_]{0,14}$/.test(limit);

function limited(editor: Editor, { domain, limits, role }: Check, item: string | undefined): string {
  const { min, max } = limits!;
  const rest = `${min ?? (domain === 'number' ? 'undefined' : '0')}${max === undefined ? '' : `, ${max}`}`;
  if (domain === 'string') return `${editor.core('StrLength')}(${rest})`;
  if (domain === 'array') return `${editor.core('ArrayRef')}(${item ?? editor.core('Any')}, ${rest})`;
  return `${editor.core(role === 'integer' ? 'IntRange' : 'NumRange')}(${rest})`;
}

function notEmpty(editor: Editor): string {
  const where = `.where((value) => value !== ${editor.quote('')}, { message: ${editor.quote('must not be empty')} });`;
  return editor.declare('NotEmpty', (name) =>
    editor.restyle(`const ${name} = ${editor.core('Defined')}${where}`),
  );
}

/** Makes one check of a lower limit, an upper limit and `@IsInt`, unless they have wording of their own. */
function merged(checks: readonly Check[]): Check[] {
  const result: Check[] = [];
  for (const check of checks) {
    const index = result.findIndex(({ domain, limits: known, message }) => {
      if (!known || !check.limits || domain !== check.domain || message || check.message) return false;
      const { min = check.limits.min, max = check.limits.max } = known;
      return (
        !(known.min && check.limits.min) && !(known.max && check.limits.max) && !(Number(min) > Number(max))
      );
    });
    const known = result[index]?.limits;
    if (!known) result.push(check);
    else
      result[index] = {
        ...check,
        limits: { min: known.min ?? check.limits!.min, max: known.max ?? check.limits!.max },
      };
  }
  const integer = result.find(({ role, message }) => role === 'integer' && !message);
  const range = result.find(
    ({ domain, limits }) => domain === 'number' && limits && isWhole(limits.min) && isWhole(limits.max),
  );
  if (!integer || !range) return result;
  return result
    .filter((each) => each !== integer)
    .map((each) => (each === range ? { ...each, role: 'integer' } : each));
}

/** The type of the values that pass all of the checks, or `undefined` if every value does. `item` is that of a list's items. */
export function compose(editor: Editor, given: readonly Check[], item?: string): string | undefined {
  const checks = merged(given);
  const has = (domain: Domain): boolean => checks.some((check) => check.domain === domain);
  const isBare = ({ type, limits, role }: Check): boolean => !type && !limits && !role;
  const base = (domain: Domain): string =>
    domain === 'array' && item ? `${editor.core('ArrayRef')}(${item})` : editor.core(BASES[domain]);

  const typeOf = (check: Check): string | undefined => {
    const { domain, role, message } = check;
    const others = checks.filter((other) => other !== check);
    if (check.type) return check.type;
    if (check.limits) return limited(editor, check, item);
    if (role === 'integer') return editor.core('Int');
    if (role === 'defined') {
      const isImplied = others.some((other) => !other.absence && other.role !== 'defined');
      return isImplied ? undefined : editor.core('Defined');
    }
    if (role === 'not empty') {
      if (!has('string')) return others.some((other) => other.domain) ? undefined : notEmpty(editor);
      const isImplied = others.some((other) => other.domain === 'string' && Number(other.limits?.min) >= 1);
      return isImplied && !message ? undefined : editor.core('NonEmptyStr');
    }
    const isNarrowed = others.some(
      (other) =>
        (other.domain === domain && !isBare(other)) || (domain === 'string' && other.role === 'not empty'),
    );
    return domain && (!isNarrowed || (message && !check.test)) ? base(domain) : undefined;
  };

  const types = checks.flatMap((check) => {
    const type = typeOf(check);
    if (!type) return [];
    return check.message && !check.test ? `${type}.withMessage(${editor.quote(check.message)})` : type;
  });
  const tests = checks.flatMap(({ test, message, wording }) =>
    test ? `.where(${test}, { message: ${editor.quote(message ?? wording!)} })` : [],
  );
  const [first = tests.length > 0 ? editor.core('Any') : undefined, ...rest] = new Set(types);
  return first && first + rest.map((type) => `.and(${type})`).join('') + tests.join('');
}
