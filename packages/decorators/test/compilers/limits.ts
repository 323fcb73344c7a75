// The limits that docs/toolchains.md states, as the outcomes that they lead to.
import fs from 'node:fs';
import path from 'node:path';
import { behaviourSources, type Compiler, TESTS } from './compilers.js';

/** What compiles the decorators, and how. */
export interface Transpiler extends Pick<Compiler, 'legacy'> {
  readonly tool: Compiler['tool'] | 'oxc' | 'bun' | 'swc 2022-03';
}

const CHECKED = 'ValidationError';
const REFUSED = 'DefinitionError';

/** Inside a class's body, its name still means the class as it was before its decorators. */
function keepsOwnName({ tool, legacy }: Transpiler): boolean {
  return (legacy ? ['swc', 'babel', 'bun'] : ['esbuild', 'swc 2022-03']).includes(tool);
}

function readsAccessors({ tool, legacy }: Transpiler): boolean {
  return !(legacy && (tool === 'swc' || tool === 'babel'));
}

const ACCESSOR = /\baccessor [\w$]+ *[!?:=;]/;
const DECORATED_COMPUTED_NAME = /^ *@\w+\(.*\)\s+\[\w+\]/m;

/** What fails of the behavioural suite under a transpiler: each error, by the name of its file or its test's title. */
export function statedFailures(transpiler: Transpiler): Record<string, unknown> {
  const { tool, legacy } = transpiler;
  const isUnreadable = (file: string) => {
    const text = fs.readFileSync(path.join(TESTS, file), 'utf8');
    if (!readsAccessors(transpiler) && ACCESSOR.test(text)) return true;
    return tool === 'babel' && legacy && DECORATED_COMPUTED_NAME.test(text);
  };
  const files = behaviourSources().filter(isUnreadable);
  return {
    ...Object.fromEntries(
      files.map((file) => [`${path.basename(file, '.ts')}.js`, expect.stringContaining('SyntaxError')]),
    ),
    // It refuses in the standard dialect too.
    ...(tool === 'swc 2022-03' && {
      "a class's own name, inside its body › builds a checked instance with new; only the legacy dialect may refuse":
        expect.stringContaining('Expected: false'),
    }),
  };
}

/** How the attempts with these titles end, of those that do not end in a `ValidationError`. */
function otherOutcomes(compiler: Transpiler, titles: readonly string[]): Record<string, string> {
  const { tool, legacy } = compiler;
  /** A decorated field can run tt's code as an instance is constructed. */
  const checksInFields = !legacy || tool === 'babel';
  const withoutModel = checksInFields ? REFUSED : 'warning';
  const ownName = keepsOwnName(compiler);
  const refused = (prefix: string) =>
    Object.fromEntries(titles.filter((title) => title.startsWith(prefix)).map((title) => [title, REFUSED]));
  return {
    'no @model, on Model': REFUSED,
    'no @model, with no base': withoutModel,
    'no @model, with only a rule': legacy ? 'warning' : REFUSED,
    'no @model on a subclass': REFUSED,
    'no decorator on a subclass of a class with a signature': REFUSED,
    'no decorator on a subclass that brings the first attribute': withoutModel,
    '@model on the subclass only': REFUSED,
    'a static attribute': REFUSED,
    'a subclassing decorator outside @model': REFUSED,
    '@has without its brackets': REFUSED,
    '@has() with no metadata to read': REFUSED,
    ...(legacy && {
      'a subclassing decorator inside @model': REFUSED,
      'own name in a static field': REFUSED,
      'this in a static field': REFUSED,
      'own name in a static field, with no base': REFUSED,
      'own name in a static map, with another base': REFUSED,
      'this in a static block, with another base': 'unchecked',
    }),
    // These two classes have no decorated member.
    ...((legacy || tool === 'esbuild') && {
      'own name in a static list, with no base': REFUSED,
      'this in a static block, with no base': 'unchecked',
    }),
    ...(ownName && {
      'own name in a method, with no base': withoutModel,
      ...refused('own name, against'),
      'own name in a method, with another base': REFUSED,
      'own name through a variable, with no base': checksInFields ? REFUSED : 'unchecked',
      'own name in a subclass that adds no attribute': REFUSED,
      'own name under @signatureFor': 'warning',
      'own name under @signatureFor, with attributes': withoutModel,
    }),
    ...(tool === 'bun' &&
      !legacy && {
        'this in a static block, with no base': 'unchecked',
        'this in a static block, with another base': REFUSED,
      }),
    ...(ownName &&
      tool !== 'esbuild' && { 'own name in a method, on Model': REFUSED, ...refused('own name, despite') }),
    // Deno's name for a class is the raw class only if it has a static member, and these have none.
    ...(tool === 'swc 2022-03' && {
      'own name in a method, on Model': CHECKED,
      'own name in a method, with no base': CHECKED,
      'own name in a subclass that adds no attribute': CHECKED,
      'this in a static field': REFUSED,
    }),
    ...(!readsAccessors(compiler) && { 'the accessor keyword': 'SyntaxError' }),
  };
}

/** `outcomes` is what attempts/main.ts prints. */
export function expectStatedOutcomes(transpiler: Transpiler, outcomes: Record<string, string>) {
  const titles = Object.keys(outcomes);
  const checked = Object.fromEntries(titles.map((title) => [title, CHECKED]));
  expect(outcomes).toEqual({ ...checked, ...otherOutcomes(transpiler, titles) });
}
