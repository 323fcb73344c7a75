// Returns and logs a model whose password has `hidden: 'output'`.
import {
  Body,
  ClassSerializerInterceptor,
  Controller,
  Get,
  Logger,
  Post,
  UseInterceptors,
} from '@nestjs/common';
import { ArrayRef, Str, StrLength } from '@tt/core';
import { has, model, Model } from '@tt/decorators';
import { ModelPipe } from '@tt/nestjs';
import { create, listen } from './start.js';

@model
class User extends Model<User> {
  @has(Str) name!: string;
  @has(StrLength(7), { hidden: 'output' }) password!: string;
}

@model({ frozen: true })
class Admin extends User {}

@model
class Team extends Model<Team> {
  @has(ArrayRef(User)) members!: User[];
}

const rows = [];
const everyone = () => ({ team: new Team({ members: [new User(rows[0]), new Admin(rows[0])] }) });

@Controller()
class Users {
  @Post('users')
  add(@Body() user: User) {
    rows.push({ ...user });
    new Logger('Users').warn(user);
    console.log(user);
    return user;
  }

  @Get('stored')
  stored() {
    return { length: rows[0].password.length };
  }

  @Get('plain')
  plain() {
    return everyone();
  }

  @Get('serialized')
  @UseInterceptors(ClassSerializerInterceptor)
  serialized() {
    return everyone();
  }
}

create([Users]).then((app) => listen(app.useGlobalPipes(new ModelPipe())));
