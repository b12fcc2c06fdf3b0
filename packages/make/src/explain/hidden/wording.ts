import type { Mask } from '../../makefile/masks';
import type { MaskedStep } from './masked';

const WHY: Readonly<Record<Mask, string>> = {
  pipe: 'loses its status in a pipe. Put "SHELL := bash -o pipefail" in the Makefile.',
  loop: 'goes on after it, and a loop has the status of its last turn. Add "|| exit 1" to the command.',
  sequence: 'goes on after it. Join its commands with "&&", or start it with "set -e;".',
  forgiven: 'forgives it with "||".',
};

export function whyHidden({ mask, place }: MaskedStep): string {
  return `The recipe${place ? ` at ${place.file}:${place.line ?? 1}` : ''} ${WHY[mask]}`;
}
