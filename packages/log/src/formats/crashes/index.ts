import type { ToolFormat } from '../../format';

export const CRASH_FORMATS: readonly ToolFormat[] = [];
