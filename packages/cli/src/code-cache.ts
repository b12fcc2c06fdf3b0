import fs from 'node:fs';
import vm from 'node:vm';

/** A module's code as a function, with the arguments that CommonJS gives it. */
type Wrapped = (exports: unknown, require: unknown, module: unknown, filename: string, dirname: string) => void;

/**
 * Keeps V8's bytecode between runs, since compiling is over half of what the CLI adds to Node's start. Node's own
 * `enableCompileCache` needs Node 22. A cache that is absent, stale or cannot be written only costs time.
 */
export class CodeCache {
  private readonly unsaved: { file: string; source: Buffer; script: vm.Script }[] = [];

  constructor(private readonly folder: string) {}

  compile(filename: string, key: string): Wrapped {
    const source = fs.readFileSync(filename);
    const file = `${this.folder}/${key}-${process.version}-${process.platform}-${process.arch}`;
    const cachedData = bytecodeIn(file, source);
    const script = new vm.Script(`(function(exports,require,module,__filename,__dirname){${source.toString()}\n})`, {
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
        if (!fs.existsSync(this.folder)) fs.mkdirSync(this.folder, 0o755);
        const part = `${file}.${process.pid}`;
        const fd = fs.openSync(part, 'wx', 0o644);
        try {
          fs.writeFileSync(fd, Buffer.concat([source, script.createCachedData()]));
          // V8 has no checksum, so a file must never be seen half written.
          fs.fsyncSync(fd);
          fs.closeSync(fd);
          fs.renameSync(part, file);
        } finally {
          fs.rmSync(part, { force: true });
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
    const saved = fs.readFileSync(file);
    return saved.subarray(0, source.length).equals(source) ? saved.subarray(source.length) : undefined;
  } catch {
    return undefined;
  }
}
