/**
 * Runs toolkit code and gives it what that code printed. The toolkit writes workflow commands and its children's
 * output straight to stdout, where they would spoil `--json` and could pass an archive's file names for commands.
 */
export async function muted<T>(work: (printed: () => string) => Promise<T>): Promise<T> {
  const write = process.stdout.write.bind(process.stdout);
  let text = '';
  process.stdout.write = (chunk: string | Uint8Array) => {
    text = (text + Buffer.from(chunk).toString()).slice(-4096);
    return true;
  };
  try {
    return await work(() => text);
  } finally {
    process.stdout.write = write;
  }
}

/** `@actions/exec` splits its first argument into words. */
export function asCommand(path: string): string {
  return `"${path.replaceAll('"', '\\"')}"`;
}
