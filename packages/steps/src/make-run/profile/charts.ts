import type { Profile, ProfiledTarget } from '@ci-tools/make';
import type { Block } from '@ci-tools/report';
import { formatDuration } from '@ci-tools/text';
import { formatMemory, labelOf } from './names';

const SLOWEST = 8;
const LARGEST = 4;
const IN_TIMELINE = 40;

export function chartsOf({ targets }: Profile): Block[] {
  const top = (count: number, valueOf: (target: ProfiledTarget) => number) =>
    targets.toSorted((a, b) => valueOf(b) - valueOf(a)).slice(0, count);
  const bars = (
    title: string,
    count: number,
    key: 'durationMs' | 'peakMemoryMb',
    format: (value: number) => string,
  ) => {
    const rows = top(count, (target) => target[key]).map((target) => ({
      label: labelOf(target),
      value: target[key],
      text: format(target[key]),
    }));
    return { kind: 'bars', title, rows } as const;
  };
  const drawn = top(IN_TIMELINE, ({ durationMs }) => durationMs).sort((a, b) => a.startMs - b.startMs);
  return [
    bars('Slowest', SLOWEST, 'durationMs', formatDuration),
    bars('Largest', LARGEST, 'peakMemoryMb', formatMemory),
    {
      kind: 'timeline',
      title: drawn.length < targets.length ? `The ${drawn.length} slowest of ${targets.length} targets` : 'Timeline',
      spans: drawn.map((target) => ({
        label: labelOf(target),
        startMs: target.startMs,
        durationMs: target.durationMs,
        isMarked: target.unfinished,
      })),
    },
  ];
}
