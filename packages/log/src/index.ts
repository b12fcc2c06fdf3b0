export type { Block, Groups } from './block';
export { explain, explainLog, type Explanation } from './explain/explain';
export { describeFinding, reasonFor } from './explain/reason';
export { KINDS, type Finding, type Kind, type Missing, type Severity } from './finding';
export type { Format } from './format';
export { FORMATS } from './formats';
export type { Line, Position, Stream } from './line';
export { MOST_KEPT } from './read/findings';
export { LogReader, readLog, type Listener, type Log } from './read/reader';
