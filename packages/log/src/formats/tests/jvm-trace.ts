import type { Block, Groups } from '../../block';
import type { Reading } from '../../format';
import { isOwnClass } from '../../frames';
import { between } from './section';
import { wordsOf } from './words';

const FRAME = /^(?:at )?(?:\S*\/)?(?<method>[\w.$<> ]+)\((?<file>[\w$]+\.\w+):(?<line>\d+)\)/;
const IN_TRACE = /^at |^\.\.\. \d+ |^Caused by: |^Suppressed: /;

export const withoutPackage = (name = '') => name.replace(/^(?:[a-z]\w*\.)+(?=[A-Z])/, '');

function packagesOf(qualifiedName = ''): string[] {
  return /^(?:[a-z]\w*\.)+(?=[A-Z])/.exec(qualifiedName)?.[0].split('.').slice(0, -1) ?? [];
}

/** A frame names its file without a folder. In Java, the class's package is that folder. */
export function pathOf(qualifiedName = '', file = ''): string {
  return file.endsWith('.java') ? [...packagesOf(qualifiedName), file].join('/') : file;
}

/** `com.shop` of `com.shop.cart.Cart`. Under a code host's name, the owner comes one later. */
function organisationOf(qualifiedName?: string): string {
  const packages = packagesOf(qualifiedName);
  if (!/^(?:com|org|net|io|[a-z]{2})$/.test(packages[0] ?? '')) return packages[0] ?? '';
  return packages.slice(0, /^(?:github|apache|google|eclipse)$/.test(packages[1] ?? '') ? 3 : 2).join('.');
}

/** A library's frame looks like any other, so the project's are known by sharing the test's packages. */
function ownFrameOf(frames: readonly Groups[], test: string): Groups | undefined {
  const own = frames.filter(({ method }) => isOwnClass(method));
  const testClass = /^[A-Z]\w*/.exec(test)?.[0];
  const inTest = frames.find(({ method }) => withoutPackage(method).split(/[.$]/)[0] === testClass);
  const known = inTest ?? own.findLast(({ file }) => /Tests?\.|Spec\./.test(file ?? ''));
  return known && frames.find(({ method }) => organisationOf(method) === organisationOf(known.method));
}

/** The exception under the heading of a test, whose name starts with its class. */
export function readThrown(block: Block, test: string, from = 1): Reading {
  const first = block.find(/^at /, { from, within: 40, until: /<<< |FAILED$|^\d+\) |^\[(?:INFO|ERROR)\]/ });
  const to = first ? block.run(IN_TRACE, first.offset) : from;
  const frames = block.all(FRAME, between(from, to)).map(({ groups }) => groups);
  const own = ownFrameOf(frames, test);
  const { message, at } = wordsOf(block, {
    from,
    until: /^at |^\[(?:INFO|ERROR)\]|^Caused by: /,
    lines: first ? 4 : 1,
  });
  return { test, file: own && pathOf(own.method, own.file), line: own?.line, message: withoutPackage(message), at, to };
}
