// Finds the model classes that @nestjs/swagger will meet, by following what its own decorators recorded.
import type { Type } from '@nestjs/common';
import { isPlainObject } from '@tt/core/internal';
import { modelOf } from '../pipes/declared-type.js';
import type { Route } from '../routes/routes.js';

function recordedOn(target: object): unknown[] {
  return ['apiResponse', 'apiParameters', 'apiExtraModels', 'apiCallbacks'].map((key) =>
    Reflect.getMetadata(`swagger/${key}`, target),
  );
}

/** What `@ApiProperty`, and the compiler plugin that stands in for it, say of a class's properties. */
function propertiesOf(holder: Type): unknown[] {
  const keys: string[] = Reflect.getMetadata('swagger/apiModelPropertiesArray', holder.prototype) ?? [];
  const found = keys.map((key) =>
    Reflect.getMetadata('swagger/apiModelProperties', holder.prototype, key.slice(1)),
  );
  for (let each = holder; each; each = Object.getPrototypeOf(each)) {
    found.push((each as { _OPENAPI_METADATA_FACTORY?: () => unknown })._OPENAPI_METADATA_FACTORY?.());
  }
  return found;
}

function membersOf(node: unknown): unknown[] {
  if (Array.isArray(node)) return node;
  if (isPlainObject(node)) return Object.values(node);
  if (typeof node !== 'function') return [];
  // Swagger knows `type: () => X` by the function's name.
  if (node.name === 'type') return [node()];
  return node.prototype ? [...recordedOn(node), ...propertiesOf(node as Type)] : [];
}

/** The models that the routes, or the other values given, lead to. */
export function modelClasses(routes: readonly Route[], ...others: unknown[]): Type[] {
  const reached = new Set<unknown>(others);
  for (const { controller, handler, parameters } of routes) {
    reached.add([recordedOn(controller), recordedOn(handler), parameters.map((each) => each.metatype)]);
  }
  // The plugin's factories make new objects at each call, but each class is asked only once.
  for (const node of reached) for (const member of membersOf(node)) reached.add(member);
  return [...reached].filter((node): node is Type => modelOf(node) !== undefined);
}
