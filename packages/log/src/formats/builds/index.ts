import type { ToolFormat } from '../../format';
import { C_FORMATS } from './c';

export const BUILD_FORMATS: readonly ToolFormat[] = [...C_FORMATS];
