// class-validator finds nothing to check in a model, so a call of it gives way to a parse.
import ts from 'typescript';
import type { Editor } from '../editing/editor.js';
import { indentAt } from '../editing/edits.js';
import { visit, Unsure } from '../reading/syntax.js';
import type { Site } from '../usage/usage.js';
import type { Difference } from './context.js';

/** Declares the function that parses, and reports in the form that the code around the call expects. */
function declareParser(editor: Editor): string {
  const Problem = editor.import({
    module: 'class-validator',
    exported: 'ValidationError',
    local: 'ValidationError',
  });
  const write = (
    name: string,
  ): string => `/** Parses data as a model. The issues take class-validator's form, and \`value\` is set only if there are none. */
function ${name}<T>(type: new (...args: any[]) => T, data: unknown): { value: T; errors: ${Problem}[] } {
\tconst result = ${editor.core('toType')}(type as any).safeParse(data);
\tif (result.ok === true) return { value: result.value as T, errors: [] };
\tconst errors = new Map<string, ${Problem}>();
\tfor (const { path, code, message } of result.issues) {
\t\tconst property = String(path[0] ?? ${editor.quote('')});
\t\tconst error = errors.get(property) ?? Object.assign(new ${Problem}(), { property, children: [] });
\t\tconst key = [...path.slice(1), code].join(${editor.quote('.')});
\t\terror.constraints = { ...error.constraints, [key]: \`\${path.join(${editor.quote('.')})} \${message}\` };
\t\terrors.set(property, error);
\t}
\treturn { value: undefined as never, errors: [...errors.values()] };
}`;
  const isDeclared = editor.source.statements.some(
    (each) =>
      ts.isFunctionDeclaration(each) &&
      each.name?.text === 'parseModel' &&
      each.getText().includes('.safeParse(data)'),
  );
  return isDeclared ? 'parseModel' : editor.declare('parseModel', (name) => editor.restyle(write(name)));
}

/** `isAlwaysModel` says that the call names its class. Otherwise the old code stays, for classes that are no models. */
export function convertHandCheck(editor: Editor, site: Site, isAlwaysModel: boolean): Difference {
  const { build, check, value, errors } = site;
  const [type, data] = build.arguments.map((arg) => arg.getText()) as [string, string];
  const { semicolon } = editor.style;
  const statement = value.parent.parent;
  const indent = indentAt(editor.source.text, statement.getStart());
  if (ts.isArrayLiteralExpression(build.arguments[1]!))
    throw new Unsure(build, 'a list is built and validated as one value');
  if (!errors) {
    if (!isAlwaysModel)
      throw new Unsure(check, 'validateOrReject would check nothing in a model: use parse there');
    editor.replace(build, `${editor.core('toType')}(${type}).parse(${data})`, site);
    editor.remove(check.parent.parent);
    return {
      node: check,
      text: "In place of validateOrReject's list of errors, tt's ValidationError is thrown.",
    };
  }
  const parse = `${declareParser(editor)}(${type}, ${data})`;
  if (isAlwaysModel && !value.type && !errors.type) {
    const binding = (key: string, { name }: ts.VariableDeclaration): string =>
      name.getText() === key ? key : `${key}: ${name.getText()}`;
    editor.replace(value, `{ ${binding('value', value)}, ${binding('errors', errors)} } = ${parse}`, site);
    editor.remove(errors.parent.parent);
  } else {
    const parsed = editor.freeName('parsed');
    const condition = `${editor.tt('decorators', 'isModel')}(${type} as object)`;
    visit(build.arguments[0]!, (node) => {
      if (ts.isCallExpression(node))
        throw new Unsure(node, 'the class to validate is computed in the call: put it in a constant');
    });
    editor.insert(
      statement.getStart(),
      `const ${parsed} = ${condition} ? ${parse} : undefined${semicolon}\n${indent}`,
      site,
    );
    editor.insert(value.initializer!.getStart(), `${parsed} ? ${parsed}.value : `, site);
    editor.insert(errors.initializer!.getStart(), `${parsed} ? ${parsed}.errors : `, site);
  }
  return {
    node: check,
    text: "A model's errors here have tt's wording and codes, and no children, value or target.",
  };
}
