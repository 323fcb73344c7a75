import * as nestjs from '@tt/nestjs';
import { expectSame } from './expect.js';

expectSame(typeof nestjs, 'object');
