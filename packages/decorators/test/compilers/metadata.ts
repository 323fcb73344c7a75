// Only the legacy dialect records a field's type. It prints what `@has()` makes of that, up to the first error.
import 'reflect-metadata';
import { has, model, Model } from '@tt/decorators';

try {
  @model
  class Owner extends Model<Owner> {}

  @model({ coerce: true })
  class Horse extends Model<Horse> {
    @has() age!: number;
    @has() born!: Date;
    @has() owner!: Owner;
  }
  const { age, born, owner } = Horse.parse({ age: '3', born: '2024-02-29', owner: {} });
  console.log(JSON.stringify([age, born instanceof Date, owner instanceof Owner]));

  @model
  class Herd extends Model<Herd> {
    @has() horses!: Horse[];
  }
  console.log(new Herd());
} catch (error: any) {
  console.log(error.message);
}
