import { Transform, Type } from 'class-transformer';
import {
  IsArray,
  IsBoolean,
  IsIn,
  IsInt,
  IsNumber,
  IsObject,
  IsPositive,
  IsString,
  Matches,
  ValidateNested,
} from 'class-validator';

class Customer {
  @IsString() name!: string;
  @Matches(/^\d{5}$/) zip!: string;
}

class Line {
  @IsString() sku!: string;
  @IsInt() @IsPositive() quantity!: number;
  @IsNumber() price!: number;
}

export class Order {
  @IsInt() id!: number;
  @IsIn(['new', 'paid', 'shipped', 'cancelled']) status!: string;
  @IsString() note!: string;
  @IsBoolean() gift!: boolean;
  @IsObject() @ValidateNested() @Type(() => Customer) customer!: Customer;
  @IsArray() @ValidateNested({ each: true }) @Type(() => Line) lines!: Line[];
}

export class Query {
  @Type(() => Number) @IsInt() page!: number;
  @Type(() => Number) @IsInt() limit!: number;
  @Type(() => Number) @IsNumber() minPrice!: number;
  @Transform(({ value }) => (value === 'true' ? true : value === 'false' ? false : value))
  @IsBoolean()
  inStock!: boolean;
  @IsString() search!: string;
}

class Sensor {
  @IsString() name!: string;
  @IsNumber() channel!: number;
  @IsBoolean() isOnline!: boolean;
}

export class Reading {
  @IsNumber() count!: number;
  @IsNumber() offset!: number;
  @IsNumber() peak!: number;
  @IsString() label!: string;
  @IsString() remarks!: string;
  @IsBoolean() isFinal!: boolean;
  @IsObject() @ValidateNested() @Type(() => Sensor) sensor!: Sensor;
}
