import { expectTypeOf } from 'expect-type';
import { ArrayRef, FileRef, type Infer } from '@tt/core';

expectTypeOf<Infer<typeof FileRef>>().toEqualTypeOf<File>();
expectTypeOf(ArrayRef(FileRef({ types: ['image/*'], maxBytes: 1 })).parse([])).toEqualTypeOf<File[]>();
// @ts-expect-error A size is a number.
FileRef({ maxBytes: '1MB' });
