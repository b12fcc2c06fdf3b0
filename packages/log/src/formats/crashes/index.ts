import type { ToolFormat } from '../../format';
import { NATIVE_FORMATS } from './native';
import { SCRIPT_FORMATS } from './scripts';
import { TRACE_FORMATS } from './traces';

export const CRASH_FORMATS: readonly ToolFormat[] = [...NATIVE_FORMATS, ...TRACE_FORMATS, ...SCRIPT_FORMATS];
