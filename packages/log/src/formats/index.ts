import type { ToolFormat } from '../format';
import { BUILD_FORMATS } from './builds';
import { CRASH_FORMATS } from './crashes';
import { DEPENDENCY_FORMATS } from './dependencies';
import { LINTER_FORMATS } from './linters';
import { MACHINE_FORMATS } from './machine';
import { TEST_FORMATS } from './tests';

/** The first that reads a line has it, so those that many tools' messages would fit come late. */
export const FORMATS: readonly ToolFormat[] = [
  ...TEST_FORMATS,
  ...LINTER_FORMATS,
  ...DEPENDENCY_FORMATS,
  ...BUILD_FORMATS,
  ...CRASH_FORMATS,
  ...MACHINE_FORMATS,
];
