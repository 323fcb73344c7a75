// What names stand for. A library's exports are known by how they are imported, so it need not be installed.
import ts from 'typescript';
import { findAll, isReference, nameOf, Unsure, unwrap } from './syntax.js';

/** An export of a package. */
export interface Origin {
  readonly library: string;
  readonly name: string;
}

export type Options = ReadonlyMap<string, ts.Expression>;

const KNOWN = /^(class-validator|class-transformer|@nestjs\/[\w-]+|@?tt\/\w+)(?=\/|$)/;

/** The module that an import or a re-export names. */
export function specifierOf(declaration: ts.Node): string | undefined {
  const statement = ts.findAncestor(
    declaration,
    (node) => ts.isImportDeclaration(node) || ts.isExportDeclaration(node),
  ) as ts.ImportDeclaration | ts.ExportDeclaration | undefined;
  return nameOf(statement?.moduleSpecifier);
}

export class Symbols {
  constructor(readonly checker: ts.TypeChecker) {}

  /** The symbol as the file has it, which for an import is the import itself. */
  localSymbolOf(node: ts.Node): ts.Symbol | undefined {
    return ts.isShorthandPropertyAssignment(node.parent)
      ? this.checker.getShorthandAssignmentValueSymbol(node.parent)
      : this.checker.getSymbolAtLocation(node);
  }

  targetOf(symbol: ts.Symbol | undefined): ts.Symbol | undefined {
    return symbol && symbol.flags & ts.SymbolFlags.Alias ? this.checker.getAliasedSymbol(symbol) : symbol;
  }

  declarationOf(node: ts.Node): ts.Declaration | undefined {
    const symbol = this.targetOf(this.localSymbolOf(ts.isExpression(node) ? unwrap(node) : node));
    return symbol?.valueDeclaration ?? symbol?.declarations?.[0];
  }

  /** Whether a type needs an import that cannot be found, itself or through the aliases that it names. */
  hasMissingType(type: ts.Node, seen: Set<ts.Node> = new Set()): boolean {
    return findAll(type, isReference).some((name) => {
      const declaration = this.declarationOf(name);
      if (!declaration) return !!((this.localSymbolOf(name)?.flags ?? 0) & ts.SymbolFlags.Alias);
      if (!ts.isTypeAliasDeclaration(declaration) || declaration.getSourceFile().isDeclarationFile)
        return false;
      return !seen.has(declaration) && this.hasMissingType(declaration.type, seen.add(declaration));
    });
  }

  originOf(given: ts.Expression): Origin | undefined {
    const node = unwrap(given);
    if (ts.isPropertyAccessExpression(node) && ts.isIdentifier(node.expression)) {
      const [owner] = this.localSymbolOf(node.expression)?.declarations ?? [];
      const isModule = owner && (ts.isNamespaceImport(owner) || ts.isImportClause(owner));
      const library = isModule && KNOWN.exec(specifierOf(owner) ?? '')?.[0];
      return library ? { library, name: node.name.text } : undefined;
    }
    let symbol = ts.isIdentifier(node) ? this.localSymbolOf(node) : undefined;
    for (let steps = 0; symbol && symbol.flags & ts.SymbolFlags.Alias && steps < 50; steps++) {
      const [link] = symbol.declarations ?? [];
      if (link && (ts.isImportSpecifier(link) || ts.isExportSpecifier(link))) {
        const library = KNOWN.exec(specifierOf(link) ?? '')?.[0];
        if (library) return { library, name: (link.propertyName ?? link.name).text };
      }
      symbol = this.checker.getImmediateAliasedSymbol(symbol);
    }
    // The name may have come through `export *`.
    const file = symbol?.declarations?.[0]?.getSourceFile().fileName ?? '';
    const library = file.includes('/node_modules/') && KNOWN.exec(file.split('/node_modules/').at(-1)!)?.[0];
    return library ? { library, name: symbol!.name } : undefined;
  }

  /** The expression, or the initialiser of the constant that it names. */
  valueOf(given: ts.Expression, depth = 0): ts.Expression {
    const node = unwrap(given);
    const declaration = ts.isIdentifier(node) && depth < 20 ? this.declarationOf(node) : undefined;
    if (declaration && ts.isExportAssignment(declaration))
      return this.valueOf(declaration.expression, depth + 1);
    if (!declaration || !ts.isVariableDeclaration(declaration) || !declaration.initializer) return node;
    return declaration.parent.flags & ts.NodeFlags.Const
      ? this.valueOf(declaration.initializer, depth + 1)
      : node;
  }

  /** The function that an expression is or names, if its source is at hand. */
  functionOf(node: ts.Expression): ts.FunctionLikeDeclaration | undefined {
    const value = this.valueOf(node);
    if (ts.isArrowFunction(value) || ts.isFunctionExpression(value)) return value;
    const declaration = this.declarationOf(value);
    return declaration && ts.isFunctionDeclaration(declaration) && declaration.body ? declaration : undefined;
  }

  /** The properties of an object literal, or of a constant that holds one. */
  optionsOf(node: ts.Expression | undefined): Options {
    if (!node || nameOf(node) === 'undefined') return new Map();
    const value = this.valueOf(node);
    const unreadable = new Unsure(node, 'these options are known only when the program runs');
    if (!ts.isObjectLiteralExpression(value)) throw unreadable;
    return new Map(
      value.properties.flatMap((property): [string, ts.Expression][] => {
        if (ts.isSpreadAssignment(property)) return [...this.optionsOf(property.expression)];
        const name = ts.isComputedPropertyName(property.name) ? undefined : nameOf(property.name);
        if (name === undefined) throw unreadable;
        // A method stands for itself. No caller takes it for a literal.
        const held = ts.isPropertyAssignment(property) ? property.initializer : property.name;
        return [[name, held as ts.Expression]];
      }),
    );
  }
}
