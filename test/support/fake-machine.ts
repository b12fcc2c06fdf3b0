import path from 'node:path';

/**
 * A machine that we lack. `files` maps a path to its content, to `{ link }`, or to `{ content, executable }`.
 * `answer` stands for its programs; without one, starting any is a failure of the test.
 */
export function fakeMachine({ platform = 'linux', arch = 'x64', env = {}, cwd, files = {}, system = {}, answer } = {}) {
  const paths = platform === 'win32' ? path.win32 : path.posix;
  const keyOf = (file) => (platform === 'win32' ? paths.normalize(file).toLowerCase() : paths.normalize(file));
  const entries = new Map(
    Object.entries(files).map(([file, entry]) => [
      keyOf(file),
      { file, ...(typeof entry === 'string' || Buffer.isBuffer(entry) ? { content: entry } : entry) },
    ]),
  );
  const below = (folder) =>
    [...entries.values()].filter(({ file }) => keyOf(file).startsWith(keyOf(folder + paths.sep)));
  const follow = (file, depth = 0) => {
    const link = entries.get(keyOf(file))?.link;
    return link && depth < 40 ? follow(paths.resolve(paths.dirname(file), link), depth + 1) : file;
  };
  const lstat = (file) => {
    const entry = entries.get(keyOf(file));
    if (!entry) return below(file).length > 0 ? { kind: 'directory', size: 0 } : null;
    return entry.alias ? null : { kind: entry.link ? 'link' : 'file', size: entry.content?.length ?? 0 };
  };
  const calls = [];
  return {
    platform,
    arch,
    env,
    calls,
    cwd: cwd ?? (platform === 'win32' ? 'C:\\work' : '/project'),
    files: {
      lstat,
      stat: (file) => lstat(follow(file)),
      readLink: (file) => entries.get(keyOf(file))?.link ?? null,
      realPath: (file) => (lstat(follow(file)) ? follow(file) : null),
      isExecutable: (file) => entries.get(keyOf(follow(file)))?.executable !== false,
      read(file, length, position = 0) {
        const content = entries.get(keyOf(follow(file)))?.content;
        return content === undefined ? null : Buffer.from(content).subarray(position, position + length);
      },
      list: (folder) => [...new Set(below(folder).map(({ file }) => paths.relative(folder, file).split(paths.sep)[0]))],
    },
    system: {
      kernelRelease: () => '6.8.0-51-generic',
      kernelVersion: () => '',
      hardware: () => ({ x64: 'x86_64', arm64: 'aarch64' })[arch] ?? arch,
      cpuModel: () => '',
      cpus: () => 64,
      memoryBytes: () => 2 ** 36,
      home: () => '/home/user',
      isRoot: () => false,
      isBigEndian: () => false,
      ...Object.fromEntries(Object.entries(system).map(([name, value]) => [name, () => value])),
    },
    async capture(command) {
      calls.push({ ...command, env: this.env });
      if (!answer) throw new Error(`${command.program} must not be started.`);
      return { ending: 'exited', code: 0, stdout: '', stderr: '', ...answer(command) };
    },
  };
}
