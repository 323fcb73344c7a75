import { Body, type INestApplication, type PipeTransform } from '@nestjs/common';
import { DocumentBuilder, type OpenAPIObject, SwaggerModule } from '@nestjs/swagger';
import { ArrayRef, Int, type Issue } from '@tt/core';
import { checkRoutes, ModelPipe, typePipe, withModels } from '@tt/nestjs';
import { expectTypeOf } from 'expect-type';

declare const app: INestApplication;

app.useGlobalPipes(
  new ModelPipe({ exceptionFactory: (issues) => expectTypeOf(issues).toEqualTypeOf<Issue[]>() }),
);
checkRoutes(app);
Body('ids', typePipe(ArrayRef(Int), { status: 422 }));
expectTypeOf(typePipe(Int)).toEqualTypeOf<PipeTransform<unknown, number | Promise<number>>>();

const config = new DocumentBuilder().build();
expectTypeOf(withModels(SwaggerModule).createDocument(app, config)).toEqualTypeOf<OpenAPIObject>();

// @ts-expect-error This is ValidationPipe's name for it.
new ModelPipe({ errorHttpStatusCode: 422 });
// @ts-expect-error Swagger's own options are checked.
withModels(SwaggerModule).createDocument(app, config, { extraModel: [] });
