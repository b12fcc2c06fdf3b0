import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { finished } from 'node:stream/promises';
import { openSink } from '../src/sink';

test('a sink that fails at once does not bring its file back after the clean-up', async () => {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'ci-tools-test-'));
  const file = path.join(folder, 'download');
  const sink = openSink(file);
  expect(fs.readdirSync(folder)).toEqual(['download']);
  sink.destroy(new Error('cut'));
  fs.unlinkSync(file);
  await expect(finished(sink)).rejects.toThrow('cut');
  expect(fs.readdirSync(folder)).toEqual([]);
  fs.rmdirSync(folder);
});
