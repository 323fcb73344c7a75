import { Str } from '@tt/core';
import { has, model, Model } from '@tt/decorators';
import { ModelArgs, ModelInput, ModelObject } from '@tt/nestjs/graphql';
import { expectTypeOf } from 'expect-type';

@ModelObject({ description: 'A tag' })
@model
@ModelInput('TagInput', { isAbstract: false })
@ModelArgs()
class Tag extends Model<Tag> {
  @has(Str) name!: string;
}

expectTypeOf(Tag.parse({})).toEqualTypeOf<Tag>();

// @ts-expect-error An input type implements no interface.
ModelInput({ implements: [] });
