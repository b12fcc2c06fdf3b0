import type { ToolFormat } from '../format';
import { BUILD_FORMATS } from './builds';
import { CRASH_FORMATS } from './crashes';

/** The first that reads a line has it, so those that many tools' messages would fit come late. */
export const FORMATS: readonly ToolFormat[] = [...BUILD_FORMATS, ...CRASH_FORMATS];
