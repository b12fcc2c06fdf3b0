import type { MakeFormat } from '../message';
import { BSD, OPENBSD } from './bsd';
import { GNU } from './gnu';
import { NMAKE } from './nmake';
import { SOLARIS } from './solaris';

/** Every make's own messages. The first that reads a line has it. */
export const MAKE_FORMATS: readonly MakeFormat[] = [...GNU, ...OPENBSD, ...BSD, ...SOLARIS, ...NMAKE];
