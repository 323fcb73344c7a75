import { Controller } from '@nestjs/common';
import { Args, Int as GraphQlInt, Field, ObjectType, Query, ResolveField, Resolver } from '@nestjs/graphql';
import { EventPattern, MessagePattern, Payload } from '@nestjs/microservices';
import { MessageBody, SubscribeMessage, WebSocketGateway } from '@nestjs/websockets';
import { ArrayRef, Int, PositiveInt, Str } from '@tt/core';
import { Returns, typePipe } from '@tt/nestjs';
import { Account, Note, row, seen, Session } from './module-models.js';
import { echo } from './start.js';

const answer = (note) => ({ ...echo(note), seen: seen.get(note) });

@Controller()
export class Messages {
  @MessagePattern('add') add(@Payload() note: Note) {
    return answer(note);
  }
  @MessagePattern({ cmd: 'bare' }) bare(note: Note) {
    return answer(note);
  }
  @MessagePattern('sum') sum(@Payload('terms', typePipe(ArrayRef(Int))) terms: number[]) {
    return terms.reduce((a, b) => a + b);
  }
  @MessagePattern('account') @Returns(Account) account() {
    return row;
  }
  @MessagePattern('invalid') @Returns(Account) invalid() {
    return { ...row, openedAt: 'classified' };
  }
  @EventPattern('added') added(@Payload() note: Note) {
    console.log(`Handled an event of ${note.owner}`);
  }
}

@Controller()
export class ScopedMessages {
  constructor(private readonly session: Session) {}
  @MessagePattern('scoped') add(@Payload() note: Note) {
    return { ...answer(note), user: this.session.user };
  }
}

@WebSocketGateway()
export class Gateway {
  @SubscribeMessage('add') add(@MessageBody() note: Note) {
    return { event: 'done', data: answer(note) };
  }
  @SubscribeMessage('bare') bare(_client, note: Note) {
    return { event: 'done', data: answer(note) };
  }
  @SubscribeMessage('double') double(@MessageBody(typePipe(Int)) n: number) {
    return n * 2;
  }
  @SubscribeMessage('account') @Returns(Account) account() {
    return { event: 'done', data: row };
  }
}

@ObjectType()
class Shelf {
  @Field() name: string;
}

const Own = Str.verifyAsync(async (name, { context, report }) => {
  const { user } = await context.resolve(Session);
  if (name !== user || context.request.headers['x-user'] !== user) report({ message: `must be ${user}` });
});

@Resolver(() => Shelf)
export class Shelves {
  @Query(() => Shelf) shelf(@Args('name', typePipe(Own)) name: string) {
    return { name };
  }
  @ResolveField(() => GraphQlInt) books(
    @Args('first', { type: () => GraphQlInt }, typePipe(PositiveInt)) first: number,
    @Args('of', typePipe(Own)) of: string,
  ) {
    return Math.min(first, of.length);
  }
}
