// Swagger reads a model's types, and ignores the decorators on its properties.
import type { Decorator } from '../reading/classes.js';
import type { Property } from '../reading/inheritance.js';
import { type Context, copy, differ } from './context.js';

const CARRIED = ['description', 'example', 'deprecated'];
/** What the attribute's type says in their place, if it checks anything. */
const DERIVED = ['type', 'required', 'nullable', 'isArray', 'enum', 'items'];

export function isSwagger({ library, name }: Decorator): boolean {
  return library === '@nestjs/swagger' && /^Api(Response|Hide)?Property(Optional)?$/.test(name);
}

/** The call of `describe` that keeps what the property's Swagger decorator says, or nothing. */
export function descriptionOf(context: Context, { fields }: Property, isTyped: boolean): string {
  const decorator = fields.flatMap(({ decorators }) => decorators).find(isSwagger);
  if (!decorator) return '';
  const { node, name, args } = decorator;
  if (name === 'ApiHideProperty')
    differ(context, node, 'OpenAPI shows a property that @ApiHideProperty hid.');
  else if (!isTyped) differ(context, node, 'OpenAPI shows no type for a property whose type nothing checks.');
  const options = context.classes.symbols.optionsOf(args[0]);
  for (const key of options.keys()) {
    if (!CARRIED.includes(key) && !DERIVED.includes(key))
      differ(context, node, `OpenAPI shows what the type says, and not the option ${key} of @ApiProperty.`);
  }
  const said = CARRIED.flatMap((key) => {
    const value = options.get(key);
    if (!value) return [];
    return key === 'example' ? `examples: [${copy(context, value)}]` : `${key}: ${copy(context, value)}`;
  });
  return said.length > 0 ? `.describe({ ${said.join(', ')} })` : '';
}
