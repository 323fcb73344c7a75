// Copying the user's own code into another file, with the imports that it needs there.
import path from 'node:path';
import ts from 'typescript';
import type { Project } from '../project/project.js';
import { specifierOf, type Symbols } from '../reading/symbols.js';
import { findAll, isReference, Unsure } from '../reading/syntax.js';
import type { Editor } from './editor.js';
import { exportedNameOf } from './imports.js';

const ANY_MEANING =
  ts.SymbolFlags.Value | ts.SymbolFlags.Type | ts.SymbolFlags.Namespace | ts.SymbolFlags.Alias;

function relativeSpecifier(from: ts.SourceFile, to: ts.SourceFile, options: ts.CompilerOptions): string {
  const relative = path.posix
    .relative(path.posix.dirname(from.fileName), to.fileName)
    .replace(/^(?!\.\.\/)/, './');
  const isNode = (options.module ?? 0) >= ts.ModuleKind.Node16 && options.module !== ts.ModuleKind.Preserve;
  const hasEndings = from.statements.some((each) => /^\..*\.[cm]?js$/.test(specifierOf(each) ?? ''));
  return relative.replace(/\.([cm]?)tsx?$/, (_, kind: string) =>
    isNode || hasEndings || kind ? `.${kind}js` : '',
  );
}

/** The text by which the editor's file can name what an identifier elsewhere stands for. */
function nameIn(editor: Editor, project: Project, symbols: Symbols, name: ts.Identifier): string {
  const { checker } = project;
  const local = symbols.localSymbolOf(name);
  const target = symbols.targetOf(local);
  const [link] = local?.declarations ?? [];
  const here = symbols.targetOf(checker.resolveName(name.text, editor.source, ANY_MEANING, false));
  const isSame = here?.declarations?.[0] === target?.declarations?.[0];
  if (!link || (isSame && target?.declarations?.[0])) return name.text;

  const isImport = ts.isImportSpecifier(link) || ts.isNamespaceImport(link) || ts.isImportClause(link);
  const module = isImport ? specifierOf(link)! : '';
  const isType = !!target?.declarations && !(target.flags & ts.SymbolFlags.Value);
  const home = target?.declarations?.[0]?.getSourceFile();
  const isNear = project.areInOneProject(name, editor.source);
  if (isImport && !module.startsWith('.') && (isNear || !home || home.isDeclarationFile))
    return editor.import({ module, exported: exportedNameOf(link), local: name.text, isType });
  const owner = home && project.areInOneProject(home, editor.source) && checker.getSymbolAtLocation(home);
  const exported =
    owner && checker.getExportsOfModule(owner).find((each) => symbols.targetOf(each) === target);
  if (!exported) throw new Unsure(name, `${name.text} is needed in another file, which cannot import it`);
  const specifier = relativeSpecifier(editor.source, home, project.optionsAt(editor.source));
  return editor.import({ module: specifier, exported: exported.name, local: name.text, isType });
}

/** The node's text, as it must be written in the editor's file. `changes` gives other text for parts of it. */
export function borrow(
  editor: Editor,
  project: Project,
  symbols: Symbols,
  node: ts.Node,
  changes: ReadonlyMap<ts.Node, string> = new Map(),
): string {
  const source = node.getSourceFile();
  const parts = new Map(changes);
  for (const name of source === editor.source ? [] : findAll(node, isReference)) {
    const home = symbols.localSymbolOf(name)?.declarations?.[0];
    const isBound =
      home &&
      ts.findAncestor(home, (each) => each === node || (each === node.parent && ts.isFunctionLike(each)));
    if (isBound || ts.findAncestor(name, (each) => changes.has(each))) continue;
    const text = nameIn(editor, project, symbols, name);
    if (text !== name.text)
      parts.set(name, ts.isShorthandPropertyAssignment(name.parent) ? `${name.text}: ${text}` : text);
  }
  let text = '';
  let done = node.getStart();
  for (const [part, replacement] of [...parts].sort(([a], [b]) => a.pos - b.pos)) {
    text += source.text.slice(done, part.getStart()) + replacement;
    done = part.end;
  }
  return text + source.text.slice(done, node.end);
}
