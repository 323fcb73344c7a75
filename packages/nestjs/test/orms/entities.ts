// Prints what TypeORM and @nestjs/mongoose make of a class with @model on either side of their decorators.
import 'reflect-metadata';
import { Controller, Get, Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { Prop, Schema, SchemaFactory } from '@nestjs/mongoose';
import mongoose from 'mongoose';
import { Column, DataSource, Entity, Index, PrimaryColumn } from 'typeorm';
import { Int, Str } from '@tt/core';
import { has, model, Model } from '@tt/decorators';
import { ModelModule, Returns } from '@tt/nestjs';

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

@Schema()
@model
class Cat extends Model<Cat> {
  @Prop() @has(Str) name!: string;
}

@Controller()
class Cats {
  @Get() @Returns(Cat) one() {
    return new (mongoose.model('Cat', SchemaFactory.createForClass(Cat)))({ name: 'Tom' });
  }
}

@Module({ imports: [ModelModule.forRoot()], controllers: [Cats] })
class AppModule {}

async function returnedDocument() {
  const app = await NestFactory.create(AppModule, { logger: false });
  await app.listen(0, '127.0.0.1');
  const body = await (await fetch(await app.getUrl())).json();
  await app.close();
  return body;
}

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
  console.log(JSON.stringify({ found, returned: await returnedDocument() }));
}

main();
