import fs from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { describeUnix, has, pathOf, testIf } from '../support/conditions';
import { Sandbox } from '../support/sandbox';
import { serve, sha256 } from '../support/server';
import { failure, INSTALL, packed } from './repository';

const GEN = '#!/bin/sh\necho gen 1.4\n';

async function project(route, content = route) {
  const server = await serve({ gen: route });
  const entry = `{ url: "${server.url('gen')}", sha256: "${sha256(content)}", token-env: GEN_TOKEN }`;
  const box = new Sandbox({ 'ci-tools.yml': `tools:\n  gen:\n    download: { version: 1.4, default: ${entry} }\n` });
  return { box, server };
}

/** An answer whose only end is that of its connection. */
const unmeasured = (content) => (response) =>
  response.socket.end(
    Buffer.concat([Buffer.from('HTTP/1.1 200 OK\r\nConnection: close\r\n\r\n'), Buffer.from(content)]),
  );

/** Takes the slash off the name in a tarball's first header. */
function withoutSlash(tar) {
  tar[tar.indexOf('/')] = 0;
  const sum = parseInt(tar.toString('latin1', 148, 154), 8) - '/'.charCodeAt(0);
  tar.write(sum.toString(8).padStart(6, '0'), 148, 'latin1');
  return tar;
}

describeUnix('unpacking', () => {
  test('needs no tar, so one that exits at once or never cannot matter', async () => {
    const { box } = await project(packed({ gen: GEN }, 'tar czf out gen'));
    box.write('bin/tar', '#!/bin/sh\nexit 1\n');
    expect(await box.json(INSTALL)).toMatchObject({ status: 0, stderr: expect.not.stringContaining('EPIPE') });
  });

  test('takes a folder entry with no slash for a folder', async () => {
    const tar = withoutSlash(packed({ 'top/gen': GEN }, 'tar cf out --format=ustar top'));
    expect((await (await project(gzipSync(tar))).box.cli(INSTALL)).status).toBe(0);
  });

  test('is not misled by a line break in a name', async () => {
    const { box } = await project(packed({ gen: GEN, 'notes\n../x': '' }, 'tar czf out *'));
    expect((await box.cli(INSTALL)).status).toBe(0);
  });

  test('keeps hard links, and no set-user-ID bit', async () => {
    const { box } = await project(packed({ a: GEN, b: GEN }, 'chmod 4755 b; ln a gen; tar czf out a b gen'));
    const { path: gen } = (await box.json(INSTALL)).results[0];
    expect(fs.statSync(path.join(gen, '../b')).mode & 0o7100).toBe(0o100);
  });

  test('refuses links that lead out only together', async () => {
    const { box } = await project(packed({ gen: GEN }, 'ln -s . here; ln -s here/.. up; tar czf out gen here up'));
    expect(await failure(box)).toMatch(/leads outside its folder|could not be unpacked/);
  });

  testIf(has('xz'))('reads xz on a machine that has no xz', async () => {
    const { box } = await project(packed({ gen: GEN }, 'tar cJf out gen'));
    fs.mkdirSync(box.path('bin'));
    fs.symlinkSync(pathOf('sh'), box.path('bin/sh'));
    expect((await box.cli(INSTALL, { env: { PATH: box.path('bin') } })).status).toBe(0);
  });

  testIf(has('xz'))('says why a decompressor that exits at once failed', async () => {
    const { box } = await project(packed({ gen: GEN }, 'tar cJf out gen'));
    box.write('bin/xz', '#!/bin/sh\necho "xz: out of memory" >&2; exit 1\n');
    expect(await failure(box)).toContain('It could not be unpacked: xz: out of memory.');
  });
});

describeUnix('fetching', () => {
  test('follows a relative redirect after an absolute one, and leaves the token behind', async () => {
    const other = await serve({
      'a/first': (response) => response.writeHead(302, { location: 'second' }).end(),
      'a/second': GEN,
    });
    const { box } = await project((response) => response.writeHead(302, { location: other.url('a/first') }).end(), GEN);
    expect((await box.cli(INSTALL, { env: { GEN_TOKEN: 'a' } })).status).toBe(0);
    expect(other.requests.map(({ headers }) => headers.authorization)).toEqual([undefined, undefined]);
  });

  test('refuses a redirect to anything but https or loopback', async () => {
    const { box } = await project((response) => response.writeHead(302, { location: 'file:///gen' }).end(), GEN);
    expect(await failure(box)).toContain('redirected to file://, which is not https');
  });

  test('a whole file with no length is installed, and a cut one is not called a wrong checksum', async () => {
    const { box, server } = await project(unmeasured(GEN.slice(0, 12)), GEN);
    expect(await failure(box)).toMatch(/^(?!.*is wrong).*may have been cut short: the server gave no length/);
    server.routes.gen = unmeasured(GEN);
    expect((await box.cli(INSTALL)).status).toBe(0);
  });

  test('a cut archive with no length is known to be cut, so it is not pinned either', async () => {
    const archive = packed({ gen: GEN }, 'tar czf out gen');
    const { box } = await project(unmeasured(archive.subarray(0, 60)), archive);
    expect(await failure(box)).toContain('the connection was cut after 60 bytes');
    expect(await box.json(['pin'])).toMatchObject({ status: 1, pins: [{ sha256: null }] });
  });
});
