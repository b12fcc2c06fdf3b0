import { printable } from '@ci-tools/text';
import type { Bar, TimelineSpan } from './report';

const EIGHTHS = ['', '▏', '▎', '▍', '▌', '▋', '▊', '▉'];
const WIDEST = 100;
/** Two spaces before each of a line's three parts. */
const SPACING = 6;
const LONGEST_BAR = 30;
const LONGEST_TASK = 60;
/** How the lines of a Gantt chart start that are no task. */
const KEYWORD = /^(?:\d|gantt|date|axis|tick|today|top|inclu|exclu|week|title|acc|section|click|call|href)/i;

/** A line for each row, with its label, value and bar, in at most `width` columns where that can be done. */
export function barLines(rows: readonly Bar[], width = Infinity): string[] {
  const textWidth = Math.max(...rows.map(({ text }) => text.length));
  const room = Math.min(width, WIDEST) - textWidth - SPACING;
  const labels = rows.map(({ label }) => clipStart(printable(label), Math.max(10, Math.floor(room * 0.65))));
  const labelWidth = Math.max(...labels.map(({ length }) => length));
  const barWidth = Math.max(1, Math.min(LONGEST_BAR, room - labelWidth));
  const most = Math.max(...rows.map(({ value }) => value)) || 1;
  return rows.map(({ text, value }, index) => {
    const label = (labels[index] ?? '').padEnd(labelWidth);
    return `  ${label}  ${text.padStart(textWidth)}  ${barOf((value / most) * barWidth)}`;
  });
}

function barOf(columns: number): string {
  const eighths = Math.max(1, Math.round(columns * 8));
  return '█'.repeat(Math.floor(eighths / 8)) + (EIGHTHS[eighths % 8] ?? '');
}

/** The end of a label says most: it is the file's name. */
function clipStart(label: string, limit: number): string {
  return label.length <= limit ? label : `…${label.slice(1 - limit).replace(/^[\udc00-\udfff]/, '')}`;
}

/** A Mermaid Gantt chart. */
export function ganttOf(spans: readonly TimelineSpan[]): string {
  const totalMs = Math.max(...spans.map(({ startMs, durationMs }) => startMs + durationMs));
  const tasks = spans.map(({ label, startMs, durationMs, isMarked }) => {
    const times = `${clockOf(startMs)}, ${Math.max(1, durationMs)}ms`;
    return `  ${taskName(label)} :${isMarked ? 'crit' : 'active'}, ${times}`;
  });
  const settings = ['dateFormat YYYY-MM-DDTHH:mm:ss.SSS', `axisFormat ${axisFor(totalMs)}`, 'todayMarker off'];
  return ['gantt', ...settings.map((setting) => `  ${setting}`), ...tasks].join('\n');
}

/** Mermaid draws times of day in the reader's zone, so the chart starts at a midnight that has none. */
function clockOf(ms: number): string {
  return new Date(Date.UTC(2001, 0, 1) + ms).toISOString().slice(0, -1);
}

function axisFor(totalMs: number): string {
  if (totalMs < 10_000) return '%-S.%Ls';
  return totalMs < 3_600_000 ? '%-M:%S' : '%-H:%M:%S';
}

/** In entities, but for plain characters. */
function taskName(label: string): string {
  const name = clipStart(printable(label), LONGEST_TASK) || ' ';
  const entity = (character: string) => `#${character.codePointAt(0) ?? 32};`;
  const text = name.replace(/[^\w./-]/gu, entity);
  return KEYWORD.test(text) ? text.replace(/^./, entity) : text;
}
