// Prints what each way of setting an app up throws.
import {
  Body,
  Controller,
  Param,
  ParseArrayPipe,
  Post,
  Query,
  UsePipes,
  ValidationPipe,
} from '@nestjs/common';
import { PartialType, SwaggerModule } from '@nestjs/swagger';
import { Optional } from '@tt/core';
import { Model } from '@tt/decorators';
import { checkRoutes, ModelPipe, typePipe, withModels } from '@tt/nestjs';
import { Item } from './models.js';
import { create } from './start.js';

class Changes extends PartialType(Item) {}
class Undecorated extends Item {}

class OldValidationPipe extends ValidationPipe {
  protected override toValidate(metadata) {
    return !(metadata.metatype?.prototype instanceof Model) && super.toValidate(metadata);
  }
}

@Controller()
class Items {
  @Post() add(@Body() item: Item) {
    return item;
  }
}
@Controller()
class Inherited extends Items {}
@Controller()
@UsePipes(ModelPipe)
class Scoped extends Items {}
@Controller()
class Mapped {
  @Post() change(@Body() changes: Changes) {
    return changes;
  }
}
@Controller()
class Forgotten {
  @Post() add(@Body() item: Undecorated) {
    return item;
  }
}
@Controller()
class Shadowed {
  @Post() add(@Body(typePipe(Optional(Item))) item?: Item) {
    return item;
  }
}
@Controller()
class Others {
  @Post(':id') add(@Param('id') id: string, @Body(new ParseArrayPipe()) list: string[]) {
    return [id, list];
  }
}
@Controller()
class Primitives {
  @Post(':id') add(@Param('id') id: number, @Query('q') q: string, @Query('all') all: boolean) {
    return [id, q, all];
  }
}
@Controller()
class Keyed {
  @Post() add(@Body('name') name: string) {
    return name;
  }
}
@Controller()
class ShadowedSchema {
  @Post() add(@Body({ schema: Optional(Item) }) item?: Item) {
    return item;
  }
}

const checking =
  (controllers, ...pipes) =>
  async () =>
    checkRoutes((await create(controllers)).useGlobalPipes(...pipes));

const attempts = {
  noPipe: checking([Inherited]),
  scoped: checking([Scoped]),
  mapped: checking([Mapped], new ModelPipe()),
  forgotten: checking([Forgotten], new ModelPipe()),
  shadowed: checking([Shadowed], new ModelPipe()),
  others: checking([Others], new ModelPipe()),
  shadowedSchema: checking([ShadowedSchema], new ModelPipe()),
  primitives: checking([Primitives], new ModelPipe(), new ValidationPipe()),
  transformed: checking([Primitives], new ValidationPipe({ transform: true })),
  keyed: checking([Keyed], new ValidationPipe({ transform: true })),
  bothPipes: checking([Items], new ModelPipe(), new ValidationPipe()),
  midway: checking([Items, Mapped], new ModelPipe(), new OldValidationPipe()),
  noApp: () => checkRoutes({}),
  unknownOption: () => new ModelPipe({ stauts: 422 }),
  badStatus: () => new ModelPipe({ status: 200 }),
  bothOptions: () => typePipe(Item, { status: 422, exceptionFactory: () => new Error() }),
  noType: () => typePipe(undefined),
  noSwagger: () => withModels(SwaggerModule.createDocument),
};

async function main() {
  const thrown = {};
  for (const [name, attempt] of Object.entries(attempts)) {
    thrown[name] = await Promise.resolve()
      .then(attempt)
      .then(() => null, String);
  }
  console.log(JSON.stringify(thrown));
}

main();
