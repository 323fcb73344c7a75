import type { Type } from '@tt/core';
import type { Def, Constraint } from '@tt/core/internal';
import { decodeEntities, encodeEntities, isInert } from '../conversions/html.js';
import { rewrittenText } from '../declaring/add-conversion.js';
import { convertingType, makeModePicker } from '../declaring/modes.js';

/** `Html`, with its modes. */
export interface HtmlType extends Type<string> {
  /** Encodes entities, as the default does, or decodes them. */
  by(mode: 'encode_entity' | 'decode_entity'): Type<string>;
}

// Where nothing converts, as under `check` or `coerce: false`, raw markup must not pass for encoded text.
const INERT: Constraint = {
  test: isInert,
  fault: { code: 'format', message: `must have < > " and ' as entities`, params: { format: 'html' } },
  schema: { pattern: `^[^<>"']*$` },
};

const ENCODED: Def = rewrittenText(() => encodeEntities, [INERT]);

/**
 * Text with `&`, `<`, `>` and both quotes encoded, which is safe in an element and in a quoted attribute.
 *
 * @example
 * Html.parse('<b>'); // => '&lt;b&gt;'
 * Html.by('decode_entity').parse('fish &amp; chips'); // => 'fish & chips'
 */
export const Html: HtmlType = convertingType(
  'Html',
  ENCODED,
  makeModePicker({ encode_entity: () => ENCODED, decode_entity: () => rewrittenText(() => decodeEntities) }),
);
