import type { Kind } from '../../finding';

/** A fault of the machine or the network, which any tool may report in its own sentence. */
export interface Fault {
  readonly name: string;
  readonly kind: Kind;
  /** The words of the system or of a common library. Any one of them in a line is enough. */
  readonly phrases: readonly string[];
  readonly hint?: string;
  readonly example: string;
}

export const FAULTS: readonly Fault[] = [
  {
    name: 'disk',
    kind: 'resource',
    phrases: [
      'No space left on device',
      'no space left on device',
      'Disk quota exceeded',
      'not enough space on the disk',
    ],
    hint: 'The disk is full, or out of inodes: "df -h" and "df -i" show which.',
    example: "cp: error writing 'out/app': No space left on device",
  },
  {
    name: 'memory',
    kind: 'resource',
    phrases: [
      'Cannot allocate memory',
      'cannot allocate memory',
      'virtual memory exhausted',
      'out of memory allocating',
      'runtime: out of memory',
      'LLVM ERROR: out of memory',
      'java.lang.OutOfMemoryError',
      'insufficient memory for the Java',
      'Allowed memory size of',
    ],
    example: 'cc1plus: out of memory allocating 65536 bytes after a total of 3161600 bytes',
  },
  {
    name: 'open files',
    kind: 'resource',
    phrases: ['Too many open files', 'too many open files'],
    hint: '"ulimit -n" shows the limit on open files, and can raise it.',
    example: 'tar: a.txt: Cannot open: Too many open files',
  },
  {
    name: 'port',
    kind: 'resource',
    phrases: ['Address already in use', 'address already in use', 'port is already allocated'],
    example: 'listen tcp :8080: bind: address already in use',
  },
  {
    name: 'permissions',
    kind: 'resource',
    phrases: [
      ': Permission denied',
      '] Permission denied',
      ': permission denied',
      ': Operation not permitted',
      ': Read-only file system',
      ': read-only file system',
    ],
    example: "install: cannot create regular file '/usr/local/bin/shop': Permission denied",
  },
  {
    name: 'rate limit',
    kind: 'network',
    phrases: [
      'rate limit exceeded',
      'toomanyrequests: ',
      '429 Too Many Requests',
      '429: Too Many Requests',
      'returned error: 429',
      'secondary rate limit',
    ],
    hint: 'The server is limiting requests. Signing in usually raises the limit; otherwise try again later.',
    example: 'toomanyrequests: You have reached your pull rate limit.',
  },
  {
    name: 'dns',
    kind: 'network',
    phrases: [
      'Could not resolve host',
      "Couldn't resolve host",
      'Temporary failure in name resolution',
      'Temporary failure resolving',
      'Name or service not known',
      'nodename nor servname',
      'unable to resolve host address',
      'getaddrinfo ENOTFOUND',
      'getaddrinfo EAI_AGAIN',
      ': no such host',
      'UnknownHostException',
    ],
    hint: "The host's name could not be looked up. Check its spelling, and this machine's DNS or proxy.",
    example: 'ssh: Could not resolve hostname git.example.com: Name or service not known',
  },
  {
    name: 'tls',
    kind: 'network',
    phrases: [
      'certificate verify failed',
      'certificate verification failed',
      'SSL certificate problem',
      'x509: certificate',
      'unable to get local issuer certificate',
      'unable to verify the first certificate',
      'certificate in certificate chain',
      'certificate has expired',
      'PKIX path building failed',
      'no certificate subject alternative name',
      'ERROR: cannot verify ',
      'ERROR: The certificate of ',
    ],
    hint: "The server's certificate was refused. Check it, and this machine's CA certificates and clock.",
    example: 'Get "https://example.com/": x509: certificate signed by unknown authority',
  },
  {
    name: 'connection',
    kind: 'network',
    phrases: [
      'Connection refused',
      'connection refused',
      'Connection timed out',
      'Connection reset by peer',
      'connection reset by peer',
      'Network is unreachable',
      'network is unreachable',
      'No route to host',
      'Failed to connect to ',
      'TLS handshake timeout',
      ': i/o timeout',
      'Read timed out',
      'connect ECONNREFUSED',
      'connect ETIMEDOUT',
      'read ECONNRESET',
    ],
    example: 'psql: error: connection to server at "localhost", port 5432 failed: Connection refused',
  },
];

/** The kind and hint of the fault that a tool's message tells of; nothing if it tells of none. */
export function faultIn(message = ''): { kind?: Kind; hint?: string } {
  const fault = FAULTS.find(({ phrases }) => phrases.some((phrase) => message.includes(phrase)));
  return fault ? { kind: fault.kind, hint: fault.hint } : {};
}
