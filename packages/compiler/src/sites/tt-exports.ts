// What a module may take from tt, and which of it is still there once the module is compiled.
import { Dict } from '@tt/core';
import ts from 'typescript';
import { ttSpecifier } from '../project/packages.js';
import { declarationOf, isReference } from './syntax.js';

/** One of tt's packages, and the name of something that it exports. */
export interface Export {
  readonly specifier: string;
  readonly name: string;
}

/**
 * The packages that can be compiled, each with its exports that work at run time. Any other export makes a declaration.
 */
export const RUNTIME_EXPORTS: Readonly<Record<string, readonly string[]>> = {
  '@tt/core': ['ValidationError', 'DefinitionError', 'configure'],
  '@tt/core/locales': ['de', 'es', 'fr', 'ja', 'pt', 'zh'],
  '@tt/decorators':
    'Model role withRoles does write assign clear isSet revalidate toPlain create copyWith isModel'.split(
      ' ',
    ),
  '@tt/capabilities': ['lines'],
  '@tt/coerce': [],
};

export const DECORATORS: readonly string[] =
  'model has computed rule verify before after around signatureFor'.split(' ');

/** The methods of a compiled type that do not use `this`, so that each can be written out alone. */
export const ENTRIES = [
  'check',
  'assert',
  'validate',
  'coerce',
  'parse',
  'safeParse',
  'parseAsync',
  'safeParseAsync',
] as const;

/** The members that every compiled type has. */
export const COMPILED_MEMBERS: readonly string[] = [
  ...ENTRIES,
  'name',
  'getMessage',
  'toString',
  '~standard',
];

/** The methods of a live type that take a value to check, and that a compiled type lacks. */
export const OMITTED_VALUE_METHODS: readonly string[] = [
  'explain',
  'findTypeFor',
  'format',
  'fromString',
  'new',
];

/**
 * Whether a compiled type or library keeps a member whose reads are computed at build time where possible. The names in
 * capitals are a `Bitfield`'s flags.
 */
export function isKeptIfNeeded(member: string): boolean {
  return /^(or|exports|values|methods|flags|constants|constantNames|[A-Z][A-Z\d_]*)$/.test(member);
}

/** A sample for `isMemberOfTypes`. A `Dict` has the members that all types have, and those for objects too. */
const SOME_DICT = Dict({});

/** Whether live types have a member of this name. */
export function isMemberOfTypes(name: string): boolean {
  return name in SOME_DICT && !(name in Object.prototype);
}

export function worksAtRunTime({ specifier, name }: Export): boolean {
  return RUNTIME_EXPORTS[specifier]?.includes(name) ?? false;
}

/** The tt package that a declaration imports from, if it is such an import. */
export function importedFrom(declaration: ts.Node | undefined): string | undefined {
  const from = declaration && ts.findAncestor(declaration, ts.isImportDeclaration)?.moduleSpecifier;
  return from && ts.isStringLiteral(from) ? ttSpecifier(from.text) : undefined;
}

/** The export of tt that an expression names: `Int`, or `tt.Int` after `import * as tt`. */
export function exportAt(checker: ts.TypeChecker, node: ts.Node): Export | undefined {
  const head = ts.isPropertyAccessExpression(node) ? node.expression : node;
  const declaration = isReference(head) ? declarationOf(checker, head) : undefined;
  const specifier = importedFrom(declaration);
  if (specifier === undefined) return undefined;
  if (ts.isImportSpecifier(declaration!))
    return head === node
      ? { specifier, name: (declaration.propertyName ?? declaration.name).text }
      : undefined;
  return { specifier, name: ts.isPropertyAccessExpression(node) ? node.name.text : '*' };
}

/** Whether a static type is that of a live `Type`, library or registry, and not of one that is compiled already. */
export function isHandle(type: ts.Type): boolean {
  const known = type.getNonNullableType();
  const mark =
    known.getProperty('~types') ??
    known.getProperty('~library') ??
    (known.symbol?.name === 'Registry' ? known.getProperty('aliasType') : undefined);
  return !!mark && !mark.declarations?.[0]?.getSourceFile().fileName.endsWith('.support.d.ts');
}
