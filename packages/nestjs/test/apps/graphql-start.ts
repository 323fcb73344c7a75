import {
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import { ApolloDriver } from '@nestjs/apollo';
import { Controller, Get, Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { GraphQLModule, GraphQLSchemaHost } from '@nestjs/graphql';
import { printSchema } from 'graphql';

/** An app with these resolvers, which also serves its printed schema. */
export async function createGraphQl(providers, imports = []) {
  @Controller()
  class Schema {
    constructor(private readonly host: GraphQLSchemaHost) {}
    @Get('schema') print() {
      return printSchema(this.host.schema);
    }
  }

  const graphql = GraphQLModule.forRoot({
    driver: ApolloDriver,
    autoSchemaFile: true,
    playground: false,
    graphiql: false,
    includeStacktraceInErrorResponses: false,
    plugins: [ApolloServerPluginUsageReportingDisabled(), ApolloServerPluginSchemaReportingDisabled()],
  });

  @Module({ imports: [graphql, ...imports], controllers: [Schema], providers })
  class AppModule {}

  const adapter = process.argv.includes('fastify')
    ? new (await import('@nestjs/platform-fastify')).FastifyAdapter()
    : new (await import('@nestjs/platform-express')).ExpressAdapter();
  return NestFactory.create(AppModule, adapter, { logger: ['error', 'warn'], abortOnError: false });
}

/** Sends a query to an app that is listening. */
export async function ask(app, query, variables?) {
  const request = {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ query, variables }),
  };
  return (await fetch(`${await app.getUrl()}/graphql`, request)).json();
}
