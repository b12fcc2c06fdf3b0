import type { ToolFormat } from '../../format';
import { COMPILED_LINTERS } from './compiled';
import { DIFF_FORMATS } from './diff';
import { FORMATTERS } from './formatters';
import { JAVASCRIPT_LINTERS } from './javascript';
import { PLAIN_FORMATS } from './plain';
import { PYTHON_LINTERS } from './python';
import { SCRIPT_LINTERS } from './scripts';
import { TEXT_LINTERS } from './text';

export const LINTER_FORMATS: readonly ToolFormat[] = [
  ...PYTHON_LINTERS,
  ...JAVASCRIPT_LINTERS,
  ...FORMATTERS,
  ...COMPILED_LINTERS,
  ...SCRIPT_LINTERS,
  ...TEXT_LINTERS,
  ...DIFF_FORMATS,
  ...PLAIN_FORMATS,
];
