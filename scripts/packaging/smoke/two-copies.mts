// One process holds both builds of each package, and hands each the types, models and errors of the other.
import * as imported from '@tt/core';
import { has, model, Model } from '@tt/decorators';
import { Horse as ImportedHorse } from './decorators.mjs';
import { Horse as RequiredHorse } from './decorators.cjs';
import { expectSame, thrownBy } from './expect.mjs';
// eslint-disable-next-line @typescript-eslint/no-require-imports
import required = require('@tt/core');

expectSame<unknown>((imported.Int as unknown) === required.Int, false);

expectSame(imported.ArrayRef(required.Int).parse(['7']), [7]);
expectSame(required.Dict({ id: imported.Optional(imported.Int) }).parse({}), {});
expectSame(required.PositiveInt.isSubtypeOf(imported.Num), true);

expectSame(imported.toType(RequiredHorse).parse({ name: 'Juniper' }) instanceof RequiredHorse, true);
expectSame(required.toType(ImportedHorse).parse({ name: 'Juniper' }) instanceof ImportedHorse, true);

@model
class Stable extends Model<Stable> {
  @has(required.ArrayRef(RequiredHorse)) horses!: RequiredHorse[];
}

@model
class Pony extends RequiredHorse {
  @has(imported.Int) hands = 12;
}

expectSame(Stable.parse({ horses: [{ name: 'Juniper', age: '7' }] }).horses[0]?.age, 7);
expectSame<object>({ ...new Pony({ name: 'Pip' }) }, { name: 'Pip', age: 0, hands: 12 });

const refusal = thrownBy(() => Stable.parse({ horses: [{ name: '' }] }));
expectSame(refusal instanceof required.ValidationError && refusal.issues[0]?.path, ['horses', 0, 'name']);
expectSame(thrownBy(() => required.Int.parse('seven')) instanceof imported.ValidationError, true);
expectSame(thrownBy(() => required.ArrayRef(null!)) instanceof imported.DefinitionError, true);
