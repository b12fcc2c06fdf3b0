import { FORMATS, LogReader } from '@ci-tools/log';
import { withUntriggered } from '../src/read/untriggered';
import { testFormats } from './derived';

testFormats(FORMATS, (chunks, only) => {
  const formats = only ? [only] : FORMATS;
  const reader = new LogReader(undefined, formats);
  for (const chunk of chunks) reader.push('stdout', chunk);
  const log = reader.end();
  const findings = withUntriggered(log.lines(), log.findings, formats);
  const isExcused = log.lines().some(({ isExpected }) => isExpected);
  return isExcused ? [...findings, { standing: 'expected' }] : findings;
});
