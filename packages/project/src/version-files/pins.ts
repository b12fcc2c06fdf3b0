import { listOf, quote, type Place } from '@ci-tools/text';
import { toolRequirement, translatedRange, tryRange, type ToolRequirement } from '@ci-tools/tools';
import { readPin, type Pin } from './pin-grammars';

/** Several versions are alternatives, but `>3.8, <3.11` is one range. */
export function splitPins(text: string): string[] {
  return /[<>=~^]|\|\||\s-\s/.test(text) ? [text.trim()] : (text.match(/\S+/g) ?? []);
}

/** The requirement that `command` is one of `pins`. If any of them cannot be compared, only presence is asked for. */
export function pinned(command: string, pins: readonly string[], source: Place): ToolRequirement {
  const read = pins.map((pin) => readPin(command, pin));
  const common = { source, isPin: true, names: namesOf(command, read) } as const;
  const [only] = read;
  if (only?.vendor && read.length === 1) {
    const range = translatedRange(pins.join(' '), only.range ?? '*');
    return toolRequirement(command, { ...common, range, vendor: only.vendor });
  }

  const vague = pins.filter((_, index) => !read[index]?.range);
  const range = vague.length > 0 ? null : tryRange(read.map((pin) => pin?.range).join(' || '));
  const note =
    range || pins.length === 0
      ? undefined
      : `Only its presence was checked: ${listOf((vague.length > 0 ? vague : pins).map(quote))} cannot be compared offline.`;
  return toolRequirement(command, { ...common, range, note });
}

function namesOf(command: string, pins: readonly (Pin | null)[]): string[] {
  if (command !== 'python') return [command];
  return pins.every((pin) => pin?.range?.startsWith('2')) ? ['python2', 'python'] : ['python3', 'python'];
}
