// What core needs in order to encode and decode a model. The work is done there, so only programs that ask for it
// carry it.
import type { ModelField, ModelForm } from '@tt/core/internal';
import { initArgOf, mayBeUnset } from '../describe/effective-options.js';
import type { ModelDescription } from '../describe/model-description.js';
import type { Slot } from '../runtime/model-plan.js';
import { whenReady } from '../runtime/wrap-class.js';
import { linkNewBuilder } from './builder.js';
import { isRequired } from './probe.js';
import { linkMembers } from './slots.js';

/** Data leaves an optional attribute out because it was unset, so nothing may fill it, even later. */
function restoredSlot(slot: Slot, { path }: ModelField): Slot {
  const unset = slot.optional && { demanded: true, default: undefined, late: !!(slot.late ?? slot.lazy) };
  return { ...slot, path, closed: false, ...unset };
}

export function modelForm(description: ModelDescription): ModelForm {
  const { Class, attributes, computed = [], options } = description;
  return {
    Class,
    strict: !!options.strict,
    fields: [...attributes, ...computed].map((each) => ({
      key: each.key,
      path: initArgOf(each) ?? each.spelling ?? each.key,
      def: each.def,
      optional: mayBeUnset(each),
      hidden: !!each.options.hidden,
      computed: computed.includes(each),
      isRequired: () => isRequired(description, each),
    })),
    linkRules: (link) => linkMembers(link, description).rulesCheck,
    linkRestore(link, mode, fault, fields) {
      const { slots } = linkMembers(link, description);
      const restored = fields.map((field) =>
        restoredSlot(
          slots.find(({ key }) => key === field.key)!,
          field,
        ),
      );
      return link.call(whenReady, Class, linkNewBuilder(link, description, mode, fault, restored));
    },
  };
}
