import { STR } from '../../base-kinds/scalars.js';
import type { Def, JsonSchema } from '../../engine/def.js';
import { refine } from '../../engine/refine.js';

/** Text that passes a format's test. `is` completes the message "must be …". */
export function formatted(
  name: string,
  format: string,
  test: (text: string) => boolean,
  is: string,
  schema: JsonSchema = { format },
  parent: Def = STR,
): Def {
  const fault = { code: 'format', message: `must be ${is}`, params: { format } };
  return refine(STR, name, [{ test, fault, schema, loose: true }], { parent });
}
