import { type ArgumentsHost, BadRequestException, Catch } from '@nestjs/common';
import { BaseExceptionFilter } from '@nestjs/core';

/** Express quotes the text around a JSON syntax error, which can be a password. No pipe runs that early. */
@Catch(BadRequestException)
export class MalformedJsonFilter extends BaseExceptionFilter {
  override catch(exception: BadRequestException, host: ArgumentsHost): void {
    const quotesBody = exception.message.endsWith('is not valid JSON');
    super.catch(quotesBody ? new BadRequestException('The body is not valid JSON') : exception, host);
  }
}
