// `@Expose` and `@Exclude`, as options of `@has`.
import { named } from '../reading/classes.js';
import type { Property } from '../reading/inheritance.js';
import { flagOf, Unsure } from '../reading/syntax.js';
import { type Context, copy, differ } from './context.js';

export function exposureOf(context: Context, { transformers, validators, fields }: Property): string[] {
  const { symbols } = context.classes;
  const options: string[] = [];
  for (const { node, args } of named(transformers, 'class-transformer', 'Expose')) {
    const given = symbols.optionsOf(args[0]);
    if ([...given.keys()].some((key) => key !== 'name'))
      throw new Unsure(node, 'the options of this @Expose have no counterpart');
    if (
      fields.some((field) => field.node.initializer) ||
      transformers.some(({ name }) => name === 'Transform')
    )
      throw new Unsure(
        node,
        '@Expose makes class-transformer write the property even when the input lacks it',
      );
    if (!given.has('name')) continue;
    differ(context, node, "Input is read only under the exposed name. The property's own name was read too.");
    options.push(`initArg: ${copy(context, given.get('name')!)}`);
  }
  for (const { node, args } of named(transformers, 'class-transformer', 'Exclude')) {
    const given = symbols.optionsOf(args[0]);
    const [toPlain, toClass] = ['toPlainOnly', 'toClassOnly'].map(
      (key) => given.has(key) && flagOf(given.get(key)),
    );
    if (toPlain === undefined || toClass === undefined)
      throw new Unsure(node, 'its options are known only when the program runs');
    if (toClass || !toPlain) {
      if (validators.length > 0 || options.length > 0)
        throw new Unsure(node, 'it is validated or exposed, but @Exclude keeps input from it');
      options.push('initArg: null');
    }
    if (toPlain || !toClass) {
      differ(
        context,
        node,
        'An excluded property is also left out of JSON.stringify and of logs. A spread still has it.',
      );
      options.push(`hidden: ${context.editor.quote('output')}`);
    }
  }
  return options;
}
