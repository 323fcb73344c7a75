import {
  FileRef,
  IntRange,
  NonEmptyStr,
  Optional,
  PositiveInt,
  PositiveOrZeroInt,
  type Verification,
} from '@tt/core';
import { has, model, Model, verify } from '@tt/decorators';
import type { RequestContext } from '@tt/nestjs';
import { Table } from '../table.js';
import { Visitor } from './visitor.js';

declare module '@tt/core' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface Context extends RequestContext {}
}

const Stars = IntRange(1, 5);

@model
export class Review extends Model<Review> {
  @has(PositiveInt) productId!: number;
  @has(Stars) stars!: number;
  @has(NonEmptyStr) author!: string;
  @has(Optional(PositiveOrZeroInt)) photoBytes?: number;
}

/** Plain rows, as a database would give them. They hold more than a `Review` shows. */
export const reviews = new Table<{
  productId: number;
  stars: number;
  author: string;
  photoBytes?: number;
  photo?: File;
}>();

/** It comes as a multipart form, so its numbers are read from text. */
@model({ strict: true })
export class NewReview extends Model<NewReview> {
  @has(PositiveInt) productId!: number;
  @has(Stars) stars!: number;
  @has(Optional(FileRef({ types: ['image/*'], maxBytes: 1_000_000 }))) photo?: File;

  @verify({ uses: ['productId'], async: true })
  async isFirst({ context, report }: Verification): Promise<void> {
    const { name } = await context!.resolve(Visitor);
    if (await reviews.exists(({ author, productId }) => author === name && productId === this.productId))
      report({ path: 'productId', code: 'reviewed', message: 'has a review of yours already' });
  }
}
