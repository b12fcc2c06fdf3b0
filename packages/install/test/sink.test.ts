import fs from 'node:fs';
import { finished } from 'node:stream/promises';
import { Sandbox } from '../../../test/support/sandbox';
import { openSink } from '../src/sink';

test('a sink that fails at once does not bring its file back after the clean-up', async () => {
  const box = new Sandbox();
  const file = box.path('download');
  const sink = openSink(file);
  expect(fs.readdirSync(box.dir)).toEqual(['download']);
  sink.destroy(new Error('cut'));
  fs.unlinkSync(file);
  await expect(finished(sink)).rejects.toThrow('cut');
  expect(fs.readdirSync(box.dir)).toEqual([]);
});
