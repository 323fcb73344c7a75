// Adds to the lists that `@UsePipes` and `@UseInterceptors` keep on a handler. What is there already is only moved.

function othersOn(handler: object, key: string, enhancer: object): object[] {
  const all: object[] = Reflect.getMetadata(key, handler) ?? [];
  return all.filter((each) => each !== enhancer);
}

export function addFirstPipe(handler: object, pipe: object): void {
  Reflect.defineMetadata('__pipes__', [pipe, ...othersOn(handler, '__pipes__', pipe)], handler);
}

/** The last interceptor is the nearest to the handler: it sees the request last, and the result first. */
export function addInnermostInterceptor(handler: object, interceptor: object): void {
  const others = othersOn(handler, '__interceptors__', interceptor);
  Reflect.defineMetadata('__interceptors__', [...others, interceptor], handler);
}
