import { tryRange, versionAt, type VendorPin } from '@ci-tools/tools';

/** What a pin asks for. */
export interface Pin {
  /** Of the tool or the language; null if only the vendor's own version is given. */
  readonly range: string | null;
  readonly vendor?: VendorPin;
}

const NODE_LTS = 'argon boron carbon dubnium erbium fermium gallium hydrogen iron jod krypton'.split(' ');

/** Each tool's own way of writing a pin. */
const GRAMMARS: ReadonlyMap<string, (pin: string) => Pin | null> = new Map(
  Object.entries({ node: readNode, python: readPython, ruby: readRuby, java: readJava, protoc: readProtoc }),
);

/** Null where it cannot be compared offline. */
export function readPin(command: string, pin: string): Pin | null {
  return (GRAMMARS.get(command) ?? prefixed)(pin.replace(/^(?:prefix|latest):(?=\d)/, ''));
}

/** A version without its vendor's suffix, or a range as it stands. */
function plain(pin: string): Pin | null {
  const isRange = /^[<>=~^!]|\.[x*]$|\s/.test(pin);
  const range = isRange ? tryRange(pin)?.text : versionAt(pin)?.text;
  return range ? { range } : null;
}

/** Also `OTP-26.2`, `go1.22`, `extended_0.120.0` and `swift-5.9-RELEASE`. A date or a commit has no dot. */
function prefixed(pin: string): Pin | null {
  return plain(pin.replace(/^(?:OTP-|go|(?!sub-|ref-|nightly)(?:[a-z][a-z-]*[-_/@])(?=v?\d+\.\d))/i, ''));
}

function readNode(pin: string): Pin | null {
  const generation = NODE_LTS.indexOf(pin.toLowerCase().replace(/^lts[/-]/, ''));
  return generation < 0 ? prefixed(pin) : { range: String(4 + 2 * generation) };
}

function vendor(name: string, own: string | undefined, language?: string): Pin {
  const range = tryRange(plain(own ?? '')?.range ?? '');
  return { range: plain(language ?? '')?.range ?? null, vendor: { name, range } };
}

function readPython(written: string): Pin | null {
  // 3.11.4/envs/x is a virtualenv of 3.11.4.
  const pin = written.replace(/\/envs\/.*/, '');
  // pyenv gives PyPy's own version after the language's. uv gives only the language's.
  const [, language, own] = /^pypy(\d[\d.]*)(?:-v?(\d[\d.]*))?/.exec(pin) ?? [];
  if (language) return vendor('PyPy', own, language);
  const [, asked] = /^pypy(?:@|-(?=[23]\.\d\d)|(?=[<>=~]))(.+)/.exec(pin) ?? [];
  if (asked) return vendor('PyPy', undefined, asked);
  const [, graal] = /^graal(?:py|python)(?:-community)?-(\d\d\.[\d.]+)/.exec(pin) ?? [];
  if (graal) return vendor('GraalPy', graal);
  const [, other, number] = /^(jython|ironpython)-(\d[\d.]*)/.exec(pin) ?? [];
  if (other) return vendor(other === 'jython' ? 'Jython' : 'IronPython', undefined, number);
  // miniconda3-3.11-23.5.2-0 names its Python; miniconda3-4.7.12 does not.
  const [, conda] = /^miniconda\d-(\d\.\d+)-/.exec(pin) ?? [];
  // 3.13t is the free-threaded build, and 3.14-dev any 3.14.
  return plain(conda ?? pin.replace(/^(?:c?python|stackless|activepython|nogil)[-@]?|t?(?:-dev)?$/g, ''));
}

function readRuby(written: string): Pin | null {
  const pin = written.replace(/@.*/, '');
  const [, name, own] = /^(jruby|truffleruby|mruby)(?:\+graalvm|-jvm)?(?:-(.*))?$/.exec(pin) ?? [];
  const names = { jruby: 'JRuby', truffleruby: 'TruffleRuby', mruby: 'mruby' };
  return name ? vendor(names[name as keyof typeof names], own) : plain(pin.replace(/^ruby-|-?p\d+$|-dev$/g, ''));
}

function readJava(pin: string): Pin | null {
  const [, major = null] = /(?:[+-]java|\.r(?=\d+-))(\d+)/.exec(pin) ?? [];
  if (major) return { range: major };
  if (/^[<>=~^]/.test(pin)) return plain(pin);
  const [, maker = '', numbers] = /^((?:[a-z][\w]*-)*)(\d+(?:\.\d+)*(?:_\d+)?)/i.exec(pin) ?? [];
  if (!numbers || pin.includes(':') || /^graalvm-(?!community|jdk)|^mandrel/.test(maker)) return null;
  const [first = '', second = '0', ...rest] = numbers.split('.');
  // Zulu, and Corretto 8, number their builds in their own way after the major version.
  if (first !== '1' && second !== '0') return { range: first };
  return { range: rest.length > 0 ? [first, second, rest[0]].join('.') : numbers };
}

/** Each language's runtime puts a major version of its own before the release: 4.25.1 is protoc 25.1. */
function readProtoc(pin: string): Pin | null {
  return prefixed(pin.replace(/^[3-6]\.(?=(?:2[2-9]|[3-9]\d)\.)/, ''));
}
