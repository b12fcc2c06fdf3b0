import {
  closeSync,
  existsSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { Script } from 'node:vm';

/** A module's code as a function, with the arguments that CommonJS gives it. */
type Wrapped = (exports: unknown, require: unknown, module: unknown, filename: string, dirname: string) => void;

/**
 * Keeps V8's bytecode between runs, since compiling is much of what the CLI adds to Node's start. Node's own
 * `enableCompileCache` needs Node 22. A cache that is absent, stale or cannot be written only costs time.
 */
export class CodeCache {
  private readonly unsaved: { file: string; source: Buffer; script: Script }[] = [];

  constructor(private readonly folder: string) {}

  compile(filename: string, key: string): Wrapped {
    const source = readFileSync(filename);
    const file = `${this.folder}/${key}-${process.version}-${process.platform}-${process.arch}`;
    const cachedData = bytecodeIn(file, source);
    const script = new Script(`(function(exports,require,module,__filename,__dirname){${source.toString()}\n})`, {
      filename,
      cachedData,
    });
    if (!cachedData || script.cachedDataRejected) this.unsaved.push({ file, source, script });
    return script.runInThisContext() as Wrapped;
  }

  /** Best called last: V8 compiles a function when it first runs, and only those are saved. */
  save(): void {
    try {
      for (const { file, source, script } of this.unsaved) {
        // Not recursive: a build may have deleted the whole installation.
        if (!existsSync(this.folder)) mkdirSync(this.folder, 0o755);
        const part = `${file}.${process.pid}`;
        const fd = openSync(part, 'wx', 0o644);
        try {
          writeFileSync(fd, Buffer.concat([source, script.createCachedData()]));
          // V8 has no checksum, so a file must never be seen half written.
          fsyncSync(fd);
          closeSync(fd);
          renameSync(part, file);
        } finally {
          rmSync(part, { force: true });
        }
      }
    } catch {
      // The next run compiles again.
    }
  }
}

/** V8 would accept the bytecode of any source of the same length, so each file starts with its source. */
function bytecodeIn(file: string, source: Buffer): Buffer | undefined {
  try {
    const saved = readFileSync(file);
    return saved.subarray(0, source.length).equals(source) ? saved.subarray(source.length) : undefined;
  } catch {
    return undefined;
  }
}
