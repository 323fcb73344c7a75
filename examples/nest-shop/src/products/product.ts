import { ArrayRef, Bool, Enum, IntRange, Nullable, Optional, PositiveInt, Str, StrLength } from '@tt/core';
import { has, model, Model, partialOf, type Args } from '@tt/decorators';

const Name = StrLength(1, 80);
const Tag = StrLength(1, 20);
const Cents = PositiveInt.describe({ description: 'In cents', examples: [1250] });

@model({ strict: true })
export class Category extends Model<Category> {
  @has(Name) name!: string;
  @has(Optional(() => Category)) parent?: Category;
}

@model({ strict: true })
export class NewProduct extends Model<NewProduct> {
  @has(Name) name!: string;
  @has(Cents) price!: number;
  /** What the shop paid. It comes in, and never goes out. */
  @has(Optional(Cents), { hidden: true }) cost?: number;
  @has(Bool, { default: true }) inStock!: boolean;
  @has(ArrayRef(Tag, 0, 10)) tags: string[] = [];
  @has(Nullable(Category), { default: null }) category!: Category | null;
}

@model
export class ProductChanges extends partialOf(NewProduct) {}

@model
export class Product extends NewProduct {
  @has(PositiveInt, { is: 'ro' }) readonly id!: number;

  constructor(args: Args<Product>) {
    super(args);
  }
}

/** All of a query is text, so these attributes coerce without being asked to. */
@model({ strict: true })
export class ProductQuery extends Model<ProductQuery> {
  @has(Optional(Str).describe({ description: 'Part of the name' })) search?: string;
  @has(Optional(Bool)) inStock?: boolean;
  @has(Optional(Cents), { initArg: 'max_price' }) maxPrice?: number;
  @has(ArrayRef(Tag), { initArg: 'tag' }) tags: string[] = [];
  @has(Enum('name', 'price'), { default: 'name' }) sort!: 'name' | 'price';
  @has(IntRange(1, 100), { default: 20 }) limit!: number;

  matches({ name, inStock, price, tags }: Product): boolean {
    return (
      name.toLowerCase().includes(this.search?.toLowerCase() ?? '') &&
      inStock === (this.inStock ?? inStock) &&
      price <= (this.maxPrice ?? Infinity) &&
      this.tags.every((tag) => tags.includes(tag))
    );
  }

  compare(a: Product, b: Product): number {
    return this.sort === 'name' ? a.name.localeCompare(b.name) : a.price - b.price;
  }
}
