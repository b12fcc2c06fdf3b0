/**
 * Other ways to ask for the version that a program's own usage text names. Nothing else is tried on an unknown
 * program: `-v` may mean "verbose", and `version` may be taken for a file or a place to deploy to.
 */
export function versionArguments(usage: string): string[] {
  const found = new Set<string>();
  for (const line of usage.split('\n', 500).map((text) => text.slice(0, 300))) {
    // A flag that takes a value, like `-v VERSION`, sets a version.
    const flags = /^\s*((?:-{1,2}\w+[,|]?\s+)+)(?:[:-]\s+)?(.*)/.exec(line);
    const described =
      /^(?:(?:print|show|display|output|report|get)s?\b.{0,40}\bversion\b|version(?: info\w*| number)?\.?\s*$)/i;
    if (flags && described.test(flags[2] ?? '') && !/^VERSION\b/.test(flags[2] ?? '')) {
      for (const flag of flags[1]?.match(/-{1,2}\w+/g) ?? []) found.add(flag);
    }
    if (/(?:^|[\s[|'"`])-version(?:$|[\]|,'"`]|\s(?![<A-Z]{2}))/.test(line)) found.add('-version');
    if (
      /^\s+version(?::?\s{2,}|:\s|\s-\s|\t)\s*(?:print|show|display|output|report|get|version)|^\s+version\s*$/i.test(
        line,
      )
    )
      found.add('version');
    if (/[{[(<|]version\||\|version[}\])>]|[{,]version,|,version}/.test(line)) found.add('version');
    if (/^\s*(?:usage: *)?\S+ version\s*(?:$|\s{2})/i.test(line) && /^\s|^usage/i.test(line)) found.add('version');
    if (/^\s*(?:available )?(?:sub)?commands:.*[\s,]version(?:,|\s*$)/i.test(line)) found.add('version');
    const advised =
      /(?:^|[\s'"`])(-[vV]|version)['"`]? (?:for|to (?:see|print|show|get|display)) (?:the |its )?version/.exec(line);
    if (advised?.[1]) found.add(advised[1]);
  }
  found.delete('--version');
  return [...found];
}

/** The flag for help, where a complaint points at it: "Try 'tool --help'". */
export function helpArgument(complaint: string): string | null {
  return (
    /(?:try|see|use|run|type)\b.{0,80}?\s['"`]?(--help|-help|-h)\b(?!\s*[<A-Z]{2})/i.exec(
      complaint.slice(0, 4096),
    )?.[1] ?? null
  );
}
