// Prints what TypeORM and @nestjs/mongoose make of a class with @model on either side of their decorators.
import 'reflect-metadata';
import { Prop, Schema, SchemaFactory } from '@nestjs/mongoose';
import { Column, DataSource, Entity, Index, PrimaryColumn } from 'typeorm';
import { Int, Str } from '@tt/core';
import { has, model, Model } from '@tt/decorators';

@model
@Schema({ timestamps: true })
@Entity('above')
@Index(['name'])
class Above extends Model<Above> {
  @PrimaryColumn() @has(Int) id: number = 1;
  @Prop() @has(Str) @Column() name: string = 'Ed';
}

@Schema({ timestamps: true })
@Entity('below')
@Index(['name'])
@model
class Below extends Model<Below> {
  @has(Int) @PrimaryColumn() id: number = 1;
  @Column() @has(Str) @Prop() name: string = 'Ed';
}

// The driver is never asked to connect: the metadata is built without a database.
const source = new DataSource({ type: 'postgres', driver: {}, entities: [Above, Below] });

async function main() {
  await source['buildMetadatas']();
  const found = [Above, Below].map((Class) => {
    const { tableName, columns, indices } = source.getMetadata(Class);
    return {
      paths: Object.keys(SchemaFactory.createForClass(Class).paths).sort(),
      tableName,
      columns: columns.map((column) => column.propertyName),
      indices: indices.length,
      isChecked: source.getRepository(Class).create() instanceof Class,
    };
  });
  console.log(JSON.stringify(found));
}

main();
