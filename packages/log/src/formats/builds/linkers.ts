import { format } from '../../format';
import { patternOf } from '../shapes';

const LINKER = String.raw`(?:\S{0,300}[/\\])?(?:[\w.-]{1,40}-)?(?:ld|lld|mold)(?:64)?(?:\.\w+){0,2}`;
const FAULTS = [
  'undefined reference to',
  'multiple definition of',
  'référence indéfinie',
  'définitions multiples',
  'icht definierter Verweis',
  'undefinierter Verweis',
];
const COMPLAINTS = ['cannot find', 'undefined symbol', 'duplicate symbol', 'unable to find', 'library ', 'framework '];
/** The compiler's temporary file, which is gone by now. */
const DRIVERS_OBJECT = /[/\\]cc\w{6}\.o$/;

export const LINKER_FORMATS = [
  format({
    tool: 'ld',
    kind: 'link',
    trigger: FAULTS,
    pattern: patternOf`^(?:${LINKER}\s?: )?(?<where>\S.{0,500}?)\s?: (?:error: )?(?<message>[Nn]?(?:${FAULTS.join('|')})[^;]*)`,
    read: ({ groups }) => {
      const place = /^(?:[^\s:]+\.o:)?(?<file>(?:[A-Za-z]:)?[^:()]+)(?::(?<line>\d+)|:\(|:function |$)/;
      const { file, line } = place.exec(groups.where ?? '')?.groups ?? {};
      return DRIVERS_OBJECT.test(file ?? '') ? {} : { file, line };
    },
    examples: [
      [
        "/usr/bin/ld: /tmp/cc2q8BrK.o: in function `main':\n/src/u.c:3: undefined reference to `total'",
        { file: '/src/u.c', line: 3, message: "undefined reference to `total'" },
      ],
      ["/usr/bin/ld: u.c:(.text+0x5): undefined reference to `total'", { file: 'u.c', line: undefined }],
      ["/tmp/cc86SDp9.o:u.c:function main: error: undefined reference to 'total'", { file: 'u.c' }],
      ["/usr/bin/ld: /tmp/cc6ea2Gm.o:(.data+0x0): multiple definition of `x'", { file: undefined }],
    ],
  }),
  format({
    tool: 'ld',
    kind: 'link',
    trigger: COMPLAINTS.map((complaint) => `: ${complaint}`),
    pattern: patternOf`^(?:= note: )?${LINKER}: (?:error: |fatal: )?(?<message>(?:${COMPLAINTS.join('|')}).*)`,
    read(block) {
      const library = / -l([\w+.-]+)|^library '(.+)' not found|^library not found: (\S+)/.exec(
        block.groups.message ?? '',
      );
      const name = library?.[1] ?? library?.[2] ?? library?.[3];
      if (name) return { missing: { type: 'library', name } };
      const place = block.match(1, /^>>> referenced by (?:[^(]*\()?(?<file>[^()]+):(?<line>\d+)\)?$/);
      return { ...place, to: block.run(/^>>>/) };
    },
    examples: [
      ['/usr/bin/ld: cannot find -lz: No such file or directory', { missing: { type: 'library', name: 'z' } }],
      ["ld: library 'ssl' not found", { missing: { type: 'library', name: 'ssl' } }],
      [
        'ld.lld: error: undefined symbol: total\n>>> referenced by u.c:3 (/src/u.c:3)\n>>>               u.o:(main)',
        { file: '/src/u.c', line: 3, message: 'undefined symbol: total' },
      ],
    ],
  }),
  format({
    tool: 'ld',
    kind: 'link',
    trigger: 'Undefined symbols',
    pattern: /^(?:ld: )?Undefined symbols(?: for architecture \w+)?:$/,
    read(block) {
      const symbol = block.match(1, /^"?(?<name>.+?)"?, referenced from:$/)?.name;
      return symbol === undefined ? {} : { message: `undefined symbol: ${symbol}`, at: 1, to: 2 };
    },
    examples: [
      [
        'Undefined symbols for architecture arm64:\n  "_total", referenced from:\n      _main in u.o',
        { message: 'undefined symbol: _total' },
      ],
    ],
  }),
  format({
    tool: 'link',
    kind: 'link',
    trigger: ' LNK#',
    pattern: /^\S.{0,300}? : (?:fatal )?(?<severity>error|warning) (?<message>LNK\d+: .+)/,
    examples: [
      [
        'u.obj : error LNK2019: unresolved external symbol total referenced in function main',
        { message: 'LNK2019: unresolved external symbol total referenced in function main' },
      ],
    ],
  }),
  format({
    tool: 'ld.so',
    kind: 'dependency',
    trigger: ['error while loading shared', 'Library not loaded: ', "' not found (required by"],
    pattern:
      /^\S{1,300}: (?:error while loading shared libraries: |Library not loaded: |\S+ version \S+ not found \(req)/,
    examples: [
      [
        './app: error while loading shared libraries: libz.so.1: cannot open shared object file: No such file or directory',
        { kind: 'dependency' },
      ],
      ["./app: /lib/libc.so.6: version `GLIBC_2.38' not found (required by ./app)", { kind: 'dependency' }],
    ],
  }),
];
