import { once } from 'node:events';
import net from 'node:net';
import path from 'node:path';
import type { Machine } from './machine';
import { privateFolders } from './private-folder';

export interface SocketPair {
  readonly reader: net.Socket;
  readonly writer: net.Socket;
}

/** A longer path would be cut short, and so name a file outside its folder. */
const LONGEST_ADDRESS = 100;

/** One channel that a child can have as both stdout and stderr, which Node's own pipes cannot be. Null if none can be had. */
export async function openSocketPair(machine: Machine): Promise<SocketPair | null> {
  if (machine.platform === 'win32') return null;
  for (const folder of privateFolders()) {
    const address = path.join(folder, 'output');
    const pair = Buffer.byteLength(address) > LONGEST_ADDRESS ? null : await connectAt(address).catch(() => null);
    if (pair) return pair;
  }
  return null;
}

async function connectAt(address: string): Promise<SocketPair> {
  const server = net.createServer();
  try {
    await once(server.listen(address), 'listening');
    const writer = net.connect(address);
    const [[reader]] = await Promise.all([
      once(server, 'connection') as Promise<[net.Socket]>,
      once(writer, 'connect'),
    ]);
    return { reader, writer };
  } finally {
    server.close();
  }
}
