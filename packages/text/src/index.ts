export { decodeText, editText } from './decode';
export { formatDuration, parseDuration } from './duration';
export { InputError, reasonOf } from './input-error';
export { assertNever } from './never';
export { clip, countOf, listOf, printable, quote, stripAnsi, wrapWords } from './printable';
export { quoteForShell, SHELLS, splitWords, type Shell } from './shell-words';
export { formatPlace, lineFinder, linesOf, refuse, textAt, type Place, type SourceText } from './source-text';
export { closest, didYouMean } from './suggest';
export { REDACTED, redactor } from './redact';
