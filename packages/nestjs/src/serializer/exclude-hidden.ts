// Nest's `ClassSerializerInterceptor` reads an instance's keys and never calls `toJSON`, so it would send an attribute
// with `hidden: 'output'`. It heeds only what class-transformer has been told.
import { ownDescriptionOf } from '@tt/decorators/internal';

/** Tells class-transformer, if it is installed, to leave a model's hidden keys out of plain objects. */
export function excludeHidden(Class: object): void {
  const description = ownDescriptionOf(Class);
  const listed = description?.attributes.filter(({ options }) => options.hidden === 'output') ?? [];
  if (listed.length === 0) return;
  // The interceptor loads the same module when it is created, after the app's classes are declared.
  import('class-transformer').then(
    ({ Exclude }) => {
      for (const { key } of listed) Exclude({ toPlainOnly: true })(description!.Class.prototype, key);
    },
    // Without class-transformer there is no interceptor either.
    () => undefined,
  );
}
