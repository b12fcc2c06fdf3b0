import { listOf, quote, type Place } from '@ci-tools/text';
import { catalogEntry, toolRequirement, tryRange, versionAt, type ToolRequirement } from '@ci-tools/tools';

/** asdf and mise plugins that are not named after their command. */
const COMMANDS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    nodejs: 'node',
    golang: 'go',
    ripgrep: 'rg',
    rust: 'rustc',
    erlang: 'erl',
    maven: 'mvn',
    awscli: 'aws',
    'aws-cli': 'aws',
    'azure-cli': 'az',
    'github-cli': 'gh',
    'dotnet-core': 'dotnet',
    opentofu: 'tofu',
    postgres: 'psql',
    postgresql: 'psql',
    redis: 'redis-server',
    sqlite: 'sqlite3',
    protobuf: 'protoc',
    neovim: 'nvim',
    haskell: 'ghc',
    r: 'R',
    bundler: 'bundle',
    'aws-sam-cli': 'sam',
    'ansible-base': 'ansible',
    'ansible-core': 'ansible',
    typescript: 'tsc',
    imagemagick: 'magick',
    flux2: 'flux',
    'hugo-extended': 'hugo',
    'gitlab-cli': 'glab',
    '1password-cli': 'op',
    mongodb: 'mongod',
    'go-task': 'task',
  }),
);

const NODE_LTS = [
  'argon',
  'boron',
  'carbon',
  'dubnium',
  'erbium',
  'fermium',
  'gallium',
  'hydrogen',
  'iron',
  'jod',
  'krypton',
];

/** Each tool's own way of writing a pin, as a range; null where it cannot be compared offline. */
const READERS: ReadonlyMap<string, (pin: string) => string | null> = new Map(
  Object.entries({
    node: (pin: string) => {
      const generation = NODE_LTS.indexOf(pin.toLowerCase().replace(/^lts[/-]/, ''));
      return generation < 0 ? plain(pin) : String(4 + 2 * generation);
    },
    // 3.13t is the free-threaded build, and 3.14-dev any 3.14. 3.11.4/envs/x is a virtualenv of 3.11.4.
    python: (pin: string) => plain(pin.replace(/^c?python[-@]?|t?(?:-dev)?(?:\/envs\/.*)?$/g, '')),
    ruby: (pin: string) => plain(pin.replace(/^ruby-|-?p\d+$|@.*/g, '')),
    java: readJava,
    erl: (pin: string) => plain(pin.replace(/^OTP-/, '')),
    go: (pin: string) => plain(pin.replace(/^go/, '')),
  }),
);

export function commandOfPlugin(plugin: string): string {
  return COMMANDS.get(plugin) ?? plugin;
}

export function isKnownPlugin(plugin: string): boolean {
  return COMMANDS.has(plugin) || catalogEntry(plugin) !== undefined;
}

/** The requirement that `command` is one of `pins`. If any of them cannot be compared, only presence is asked for. */
export function pinned(command: string, pins: readonly string[], source: Place): ToolRequirement {
  const ranges = pins.map((pin) => (READERS.get(command) ?? plain)(pin.replace(/^(?:prefix|latest):(?=\d)/, '')));
  const vague = pins.filter((_, index) => ranges[index] === null);
  const range = vague.length > 0 ? null : tryRange(ranges.join(' || '));
  const note =
    range || pins.length === 0
      ? undefined
      : `Only its presence was checked: ${listOf((vague.length > 0 ? vague : pins).map(quote))} cannot be compared offline.`;
  const python = ranges.every((each) => each?.startsWith('2')) ? ['python2', 'python'] : ['python3', 'python'];
  return toolRequirement(command, { range, note, source, names: command === 'python' ? python : [command] });
}

/** A version without its vendor's suffix, or a range as it stands. */
function plain(pin: string): string | null {
  if (/^[<>=~^]|\.[x*]$/.test(pin)) return tryRange(pin)?.text ?? null;
  return versionAt(pin)?.text ?? null;
}

function readJava(pin: string): string | null {
  const embedded = /[+-]java(\d+)|\.r(\d+)-/.exec(pin);
  if (embedded) return embedded[1] ?? embedded[2] ?? null;
  const [, vendor = '', numbers] = /^((?:[a-z][\w]*-)*)(\d+(?:\.\d+)*(?:_\d+)?)/i.exec(pin) ?? [];
  if (!numbers || pin.includes(':') || /^graalvm-(?!community|jdk)|^mandrel/.test(vendor)) return null;
  const parts = numbers.split('.');
  // Zulu, and Corretto 8, number their builds in their own way after the major version.
  return parts[0] !== '1' && (parts[1] ?? '0') !== '0' ? (parts[0] ?? null) : parts.slice(0, 3).join('.');
}
