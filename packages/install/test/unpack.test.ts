import fs from 'node:fs';
import { gzipSync } from 'node:zlib';
import { thisMachine, withVariables } from '@ci-tools/process';
import { describeUnix } from '../../../test/support/conditions';
import { Sandbox } from '../../../test/support/sandbox';
import { unpack } from '../src/archive/unpack';

describeUnix('unpacking has a timeout', () => {
  test.each([
    ['in a decompressor that hangs', Buffer.from('\xfd7zXZ\0', 'latin1'), 200, '200ms'],
    ['in this process', Buffer.concat(Array(2000).fill(gzipSync(Buffer.alloc(2 ** 20)))), 1, '1ms'],
  ])('%s', async (_, download, timeoutMs, spelled) => {
    const box = new Sandbox({ download, 'bin/xz': '#!/bin/sh\nexec sleep 600\n' });
    fs.mkdirSync(box.path('files'));
    const machine = withVariables(thisMachine(), { PATH: box.env.PATH });
    await expect(unpack(machine, box.path('download'), box.path('files'), timeoutMs)).rejects.toThrow(
      `It could not be unpacked: that took more than ${spelled}.`,
    );
  });
});
