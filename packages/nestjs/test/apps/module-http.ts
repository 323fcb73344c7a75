import {
  Body,
  Controller,
  Get,
  HttpCode,
  Post,
  Query,
  Sse,
  UploadedFile,
  UseGuards,
  UseInterceptors,
} from '@nestjs/common';
import { FileInterceptor } from '@nestjs/platform-express';
import { ApiNotFoundResponse, ApiOkResponse } from '@nestjs/swagger';
import { Any, ArrayRef, FileRef, Int, Undef } from '@tt/core';
import { has, model, type Related } from '@tt/decorators';
import { Returns, typePipe } from '@tt/nestjs';
import { lastValueFrom, map, of, Subject } from 'rxjs';
import { Account, Album, Image, Note, row, seen, Session, Survey } from './module-models.js';
import { echo } from './start.js';

const shown = async (file) => ({ name: file.name, type: file.type, text: await file.text() });

/** Holds requests until there are two, and then resumes both from the second one's async context. */
const held = [];
const inPairs = {
  intercept(_, next) {
    const answer = new Subject();
    const result = lastValueFrom(answer);
    held.push(() => next.handle().subscribe(answer));
    if (held.length === 2) for (const resume of held.splice(0)) resume();
    return result.then(of);
  },
};

const envelope = { intercept: (_, next) => next.handle().pipe(map((data) => ({ data }))) };

@Controller()
export class Forms {
  @Post('notes') add(@Body() note: Note) {
    return { ...echo(note), seen: seen.get(note) };
  }
  @Post('paired') @UseInterceptors(inPairs) paired(@Body() note: Note) {
    return seen.get(note);
  }
  @Post('many') many(@Body(typePipe(ArrayRef(Note))) notes: Note[]) {
    return notes.map((note) => seen.get(note));
  }
  @Get('own-status') ownStatus(@Query('n', typePipe(Int, { status: 409 })) n: number) {
    return { n };
  }
  @Post('surveys') survey(@Body() survey: Survey) {
    return echo(survey);
  }
  @Post('ages') age(@Body('age', typePipe(Int)) age: number) {
    return { age };
  }
  @Post('albums') async album(@Body() { year, cover, pages }: Album) {
    return { year, cover: await shown(cover), pages: await Promise.all(pages.map(shown)) };
  }
  @Post('guarded') @UseGuards({ canActivate: () => false }) guarded(@Body() album: Album) {
    return album;
  }
  @Post('films') film(@Body('film', typePipe(FileRef({ maxBytes: 12e6 }))) film: Related<File>) {
    return { size: film.size };
  }
  @Post('anything') anything(@Body(typePipe(Any)) body: unknown) {
    return { isRead: body !== undefined };
  }
}

@Controller()
export class Scoped {
  constructor(private readonly session: Session) {}
  @Post('scoped') add(@Body() note: Note) {
    return { isShared: seen.get(note).serial === this.session.serial };
  }
}

/** Nest's own upload interceptors are Express's. */
@Controller('multer')
export class Multer {
  @Post('memory') @UseInterceptors(FileInterceptor('cover')) memory(@Body() album: Album) {
    return shown(album.cover);
  }
  @Post('disk') @UseInterceptors(FileInterceptor('cover', { dest: `${process.argv[1]}.uploads` })) disk(
    @Body() album: Album,
  ) {
    return shown(album.cover);
  }
  @Post('apart')
  @UseInterceptors(FileInterceptor('cover'))
  async apart(@Body() survey: Survey, @UploadedFile(typePipe(Image)) cover: Related<File>) {
    return { age: survey.age, cover: await shown(cover) };
  }
}

@model
class Staff extends Account {
  @has(Int) salary!: number;
}

@Controller('accounts')
export class Accounts {
  @Get('instance') @Returns(Account) instance() {
    return new Staff({ owner_name: 'Ada', opened_at: new Date(0), pin: '4711', salary: 9173 });
  }
  @Returns(ArrayRef(Account)) @ApiNotFoundResponse() @Post('rows') async rows() {
    return [row];
  }
  @Post('accepted') @Returns(Account, { status: 202 }) accepted() {
    return of(row);
  }
  @HttpCode(200) @ApiOkResponse({ description: 'Found' }) @Returns(Account) @Post('found') found() {
    return row;
  }
  @Post('nothing') @Returns(Undef, { status: 204 }) nothing() {}
  @Get('wrapped') @UseInterceptors(envelope) @Returns(Account) wrapped() {
    return row;
  }
  @Get('invalid') @Returns(Account) invalid() {
    return { ...row, openedAt: 'classified' };
  }
  @Sse('events') @Returns(Account) events() {
    return of({ type: 'opened', data: row });
  }
}
