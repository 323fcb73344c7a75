// Writes the `.d.ts` text of the modules, and of the support file, which holds those of tt's typings that they use.
import ts from 'typescript';
import type { SupportRef } from '../graph/nodes.js';
import { esmCounterpart, isBuiltFileOfTt, resolveTt, ttSpecifier } from '../project/packages.js';
import { isJson, type Project } from '../project/program.js';
import { descendants, isSpecifier, specifierBetween } from '../project/specifiers.js';
import { refuseDiagnostics } from '../project/refusal.js';
import { outputSpecifier } from '../transpiling/emit.js';
import { assemble, rewrite } from '../transpiling/pieces.js';
import { isHandle, isKeptIfNeeded, COMPILED_MEMBERS } from '../sites/tt-exports.js';
import { bundle } from './bundle.js';

/** Interfaces that only add methods to a type's interface, and which `isHandle` does not recognise by themselves. */
const PARTS_OF_TYPES = ['ObjectRefinements'];

/** Whether a member of an interface is one that compiled types lack, so that their typings must leave it out. */
function isOmittedMember(node: ts.Node, checker: ts.TypeChecker): boolean {
  if (!ts.isTypeElement(node) || !ts.isInterfaceDeclaration(node.parent)) return false;
  const owner = node.parent.name.text;
  const member =
    node.name && (ts.isIdentifier(node.name) || ts.isStringLiteral(node.name)) ? node.name.text : '';
  if (owner === 'StandardProps') return member === 'jsonSchema';
  if (!PARTS_OF_TYPES.includes(owner) && !isHandle(checker.getTypeAtLocation(node.parent))) return false;
  return !member.startsWith('~') && !COMPILED_MEMBERS.includes(member) && !isKeptIfNeeded(member);
}

function leftmost(name: ts.EntityName): string {
  return ts.isIdentifier(name) ? name.text : leftmost(name.left);
}

/** Whether it is the name in a `declare module '@tt/core'`, as with which users type the `Context`. */
function namesAugmentedModule(node: ts.Node): node is ts.StringLiteral {
  return ts.isStringLiteral(node) && ts.isModuleDeclaration(node.parent) && !!ttSpecifier(node.text);
}

/** The names that an import, an export or an augmentation takes from the module that it names. */
function namesTaken({ parent }: ts.StringLiteralLike): string[] {
  if (ts.isModuleDeclaration(parent))
    return descendants(parent, ts.isInterfaceDeclaration).map(({ name }) => name.text);
  if (ts.isImportTypeNode(parent.parent))
    return parent.parent.qualifier ? [leftmost(parent.parent.qualifier)] : [];
  const clause = ts.isImportDeclaration(parent)
    ? parent.importClause?.namedBindings
    : (parent as ts.ExportDeclaration).exportClause;
  if (!clause) return [];
  if ('elements' in clause)
    return clause.elements.map(({ propertyName, name }) => (propertyName ?? name).text);
  return descendants(parent.getSourceFile(), ts.isIdentifier)
    .filter(({ text }) => text === clause.name.text)
    .flatMap(({ parent: use }) =>
      ts.isQualifiedName(use) ? use.right.text : ts.isPropertyAccessExpression(use) ? use.name.text : [],
    );
}

export interface Typings {
  readonly modules: ReadonlyMap<ts.SourceFile, string>;
  readonly support: string;
}

export function writeTypings(project: Project, supportPath: string): Typings {
  const wanted = new Map<string, SupportRef>();

  function declare(module: ts.SourceFile): string {
    let text = module.isDeclarationFile ? module.text : '';
    if (!module.isDeclarationFile)
      refuseDiagnostics(
        project.program.emit(module, (_, written) => (text = written), undefined, true).diagnostics,
      );
    const file = ts.createSourceFile('module.d.ts', text, ts.ScriptTarget.ES2022, true);
    const pieces = rewrite(file, (node) => {
      if (
        ts.isImportDeclaration(node) &&
        !node.importClause &&
        /^['"]reflect-metadata/.test(node.moduleSpecifier.getText())
      )
        return [];
      if (!isSpecifier(node) && !namesAugmentedModule(node)) return undefined;
      const ours = ttSpecifier(node.text);
      const found = ours ? resolveTt(ours, module.fileName) : project.resolve(node.text, module.fileName);
      if (!found || !isBuiltFileOfTt(found)) return outputSpecifier(project, node, module);
      for (const name of namesTaken(node)) wanted.set(name, { file: esmCounterpart(found, '.d.ts'), name });
      return [specifierBetween(project.stemOf(module), supportPath)];
    });
    return assemble(file, pieces).text;
  }

  const modules = new Map(
    [...project.modules, ...project.typings]
      .filter((module) => !isJson(module))
      .map((module) => [module, declare(module)]),
  );
  const refs = [...wanted.values()];
  const { text, nameOf } = bundle(refs, { extension: '.d.ts', omits: isOmittedMember });
  const list = refs.map((ref) => (nameOf(ref) === ref.name ? ref.name : `${nameOf(ref)} as ${ref.name}`));
  // A member that is left out leaves its comment behind.
  const tidy = text.replace(/^ *\/\*\*(?:(?!\*\/)[^])*\*\/\n *\n/gm, '').replace(/^ +\n/gm, '');
  return { modules, support: `${tidy}\nexport { ${list.join(', ')} };\n` };
}
