import { ValidationPipe } from '@nestjs/common';
import { Transform, Type } from 'class-transformer';
import * as is from 'class-validator';

// With these options it does what ModelPipe does: it gives instances, and drops unknown keys.
export const pipe = new ValidationPipe({ transform: true, whitelist: true });

export class SignUp {
  @is.Length(1, 80) name!: string;
  @is.IsEmail() email!: string;
  @is.IsInt() @is.Min(18) @is.Max(130) age!: number;
}

export class Line {
  @is.Matches(/^[A-Z]{3}-\d+$/) sku!: string;
  @is.IsInt() @is.Min(1) @is.Max(99) quantity!: number;
  @is.IsPositive() price!: number;
}

export class Order {
  @is.IsUUID() id!: string;
  @is.IsObject() @is.ValidateNested() @Type(() => SignUp) customer!: SignUp;
  @is.ArrayNotEmpty() @is.ValidateNested({ each: true }) @Type(() => Line) lines!: Line[];
}

const toBoolean = ({ value }: { value: unknown }) =>
  value === 'true' ? true : value === 'false' ? false : value;

export class Search {
  @is.IsIn(['name', 'price']) sort!: string;
  @is.IsBoolean() @Transform(toBoolean) inStock!: boolean;
  @is.IsInt() @is.Min(1) @is.Max(100) @Type(() => Number) limit = 20;
}
