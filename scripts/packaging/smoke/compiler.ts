import * as compiler from '@tt/compiler';
import { expectSame } from './expect.js';

expectSame(typeof compiler, 'object');
