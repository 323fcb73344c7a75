import type { BuiltInCoercion } from '../engine/def.js';
import { leaf, OBJ } from '../base-kinds/scalars.js';
import { isForm, readForm } from '../runtime/forms.js';

/** Reads `URLSearchParams` and `FormData` as an object in which all is text. */
export const FROM_FORM: BuiltInCoercion = {
  from: leaf('Form', OBJ, { is: 'a form', test: isForm }),
  read: readForm,
  deep: true,
  givesText: true,
};
