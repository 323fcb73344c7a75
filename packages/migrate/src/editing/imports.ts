// Dropping the imports that a file's changes leave unused, and adding those that they need.
import ts from 'typescript';
import { specifierOf } from '../reading/symbols.js';
import { findAll, isReference } from '../reading/syntax.js';
import { type Edit, indentAt, lineStart, removal, startsLine } from './edits.js';
import { LINE_WIDTH, type Style } from './style.js';

export interface Import {
  readonly module: string;
  /** The export's name, which may be `default`, or `*` for the whole module. */
  readonly exported: string;
  /** The name that it should have in the file, if that is free. */
  readonly local: string;
  readonly isType?: boolean;
}

type Binding = ts.ImportSpecifier | ts.NamespaceImport | ts.ImportClause;

function bindingsOf({ importClause: clause }: ts.ImportDeclaration): Binding[] {
  const named = clause?.namedBindings;
  return [
    ...(clause?.name ? [clause] : []),
    ...(!named ? [] : ts.isNamedImports(named) ? named.elements : [named]),
  ];
}

export function exportedNameOf(binding: Binding): string {
  if (ts.isImportSpecifier(binding)) return (binding.propertyName ?? binding.name).text;
  return ts.isImportClause(binding) ? 'default' : '*';
}

/** The names that only the replaced code used. */
function orphansOf(source: ts.SourceFile, edits: readonly Edit[], written: string): Set<string> {
  const references = source.statements
    .filter((statement) => !ts.isImportDeclaration(statement))
    .flatMap((statement) => findAll(statement, isReference));
  const isGone = (node: ts.Node): boolean =>
    edits.some(({ start, end }) => start < node.end && node.end <= end);
  const code = written.replace(/'(\\.|[^'\\\n])*'|"(\\.|[^"\\\n])*"/g, '');
  const kept = new Set([
    ...references.filter((node) => !isGone(node)).map(({ text }) => text),
    ...(code.match(/(?<![\p{ID_Continue}$]|[^.]\.)[\p{ID_Continue}$]+/gu) ?? []),
  ]);
  return new Set(references.map(({ text }) => text).filter((name) => !kept.has(name)));
}

function dropSpecifiers(text: string, all: readonly Binding[], dropped: readonly Binding[]): Edit[] {
  const lastKept = all.findLast((binding) => !dropped.includes(binding))!;
  const commaAfter = ({ end }: Binding): number => /^\s*,/.exec(text.slice(end, end + 80))?.[0].length ?? 0;
  const edits = dropped.map((binding) =>
    removal(text, binding.getStart(), binding.end + commaAfter(binding)),
  );
  const last = all.at(-1)!;
  // A list that did not end with a comma still does not.
  if (last !== lastKept && commaAfter(last) === 0)
    edits.push({ start: lastKept.end, end: lastKept.end + commaAfter(lastKept), text: '' });
  return edits;
}

function isWhole({ exported }: Import): boolean {
  return exported === 'default' || exported === '*';
}

function statementsFor(module: string, imports: readonly Import[], style: Style): string {
  const { quote, semicolon, unit } = style;
  const line = (clause: string): string => `import ${clause} from ${quote}${module}${quote}${semicolon}\n`;
  const whole = imports
    .filter(isWhole)
    .map(({ exported, local }) => line(exported === '*' ? `* as ${local}` : local));
  const names = imports.filter((each) => !isWhole(each)).map(specifierText);
  const short = line(`{ ${names.join(', ')} }`);
  const list =
    short.length <= LINE_WIDTH ? short : line(`{\n${names.map((name) => `${unit}${name},\n`).join('')}}`);
  return whole.join('') + (names.length > 0 ? list : '');
}

function specifierText({ exported, local, isType }: Import): string {
  return `${isType ? 'type ' : ''}${exported === local ? local : `${exported} as ${local}`}`;
}

/** Gives the edits, the name of each wanted import by its key, and the position of the line after the imports. */
export function reviseImports(
  source: ts.SourceFile,
  style: Style,
  changes: readonly Edit[],
  written: string,
  wanted: ReadonlyMap<string, Import>,
): { edits: Edit[]; names: Map<string, string>; end: number } {
  const { text } = source;
  const statements = source.statements.filter(ts.isImportDeclaration);
  const bindings = statements.flatMap(bindingsOf);
  const orphans = orphansOf(source, changes, written);
  const names = new Map<string, string>();
  for (const [key, { module, exported, isType }] of wanted) {
    const same = bindings.find(
      (each) =>
        specifierOf(each) === module &&
        exportedNameOf(each) === exported &&
        (isType || !ts.isTypeOnlyImportDeclaration(each)),
    );
    if (same) names.set(key, same.name!.text);
    if (same) orphans.delete(same.name!.text);
  }
  const isDropped = (binding: Binding): boolean => orphans.has(binding.name!.text);
  const isMemberName = ({ parent }: ts.Node): boolean =>
    ts.isClassElement(parent) ||
    ts.isTypeElement(parent) ||
    ts.isPropertyAssignment(parent) ||
    ts.isPropertyAccessExpression(parent) ||
    ts.isEnumMember(parent);
  const taken = new Set(
    findAll(source, ts.isIdentifier).flatMap((node) =>
      isReference(node) || !isMemberName(node) ? node.text : [],
    ),
  );
  for (const binding of bindings.filter(isDropped)) taken.delete(binding.name!.text);

  const fresh: Import[] = [];
  for (const [key, each] of [...wanted].filter(([key]) => !names.has(key))) {
    let { local } = each;
    while (taken.has(local))
      local = /^[a-z]/.test(local) ? `tt${local[0]!.toUpperCase()}${local.slice(1)}` : `Tt${local}`;
    taken.add(local);
    names.set(key, local);
    fresh.push({ ...each, local });
  }
  fresh.sort((a, b) => a.module.localeCompare(b.module, 'en') || a.exported.localeCompare(b.exported, 'en'));

  const edits: Edit[] = [];
  const joined = new Set<Import>();
  for (const statement of statements) {
    const all = bindingsOf(statement);
    const specifiers = all.filter(ts.isImportSpecifier);
    const dropped = specifiers.filter(isDropped);
    if (all.length > 0 && all.every(isDropped))
      edits.push(removal(text, statement.getStart(), statement.end));
    else if (dropped.length > 0) edits.push(...dropSpecifiers(text, all, dropped));

    // A name from a module that the file imports already joins that list.
    const kept = specifiers.findLast((each) => !isDropped(each));
    if (!kept || statement.importClause!.isTypeOnly) continue;
    const gap = startsLine(text, kept.getStart()) ? `\n${indentAt(text, kept.getStart())}` : ' ';
    for (const each of fresh) {
      if (each.module !== specifierOf(statement) || isWhole(each) || joined.has(each)) continue;
      joined.add(each);
      edits.push({ start: kept.end, end: kept.end, text: `,${gap}${specifierText(each)}` });
    }
  }

  const leading = source.statements.findIndex((statement) => !ts.isImportDeclaration(statement));
  const last = statements.filter((statement) => source.statements.indexOf(statement) < leading).at(-1);
  const end = last ? text.indexOf('\n', last.end) + 1 || last.end : (ts.getShebang(text)?.length ?? -1) + 1;
  const replaced = statements.find((each) => specifierOf(each) === 'class-validator' && each.end <= end);
  const at = replaced ? lineStart(text, replaced.getStart()) : end;
  const added = [...new Set(fresh.map(({ module }) => module))]
    .map((module) =>
      statementsFor(
        module,
        fresh.filter((each) => each.module === module && !joined.has(each)),
        style,
      ),
    )
    .join('');
  edits.unshift({ start: at, end: at, text: last || !added ? added : `${added}\n` });
  return { edits, names, end };
}
