import { Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';

export async function create(controllers, providers = []) {
  @Module({ controllers, providers })
  class AppModule {}

  const adapter = process.argv.includes('fastify')
    ? new (await import('@nestjs/platform-fastify')).FastifyAdapter()
    : new (await import('@nestjs/platform-express')).ExpressAdapter();
  return NestFactory.create(AppModule, adapter, { logger: ['error', 'warn'] });
}

export async function listen(app) {
  await app.listen(0, '127.0.0.1');
  console.log(await app.getUrl());
}

/** Shows what a handler got: the class too, which JSON would lose. */
export function echo(value) {
  return { class: value?.constructor?.name, value };
}
