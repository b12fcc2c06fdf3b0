const SHOWS = '(?:[Pp]rint|[Ss]how|[Dd]isplay|[Oo]utput|[Rr]eport|[Gg]et)';

/** How usage texts name a way to ask for the version. The first group has the arguments. */
const MENTIONS = [
  // -V, --version   Print the version. But `-V VERSION` sets one.
  String.raw`^\s*((?:-{1,2}\w+[,|]?\s+){1,4})(?:[:-]\s+)?(?:${SHOWS}s?\b.{0,40}\b[Vv]ersion\b|[Vv]ersion(?: info\w*| number)?\.?\s*$)`,
  // [-version], [-V|--version]
  String.raw`(?:^|[\s[|'"])(-version)(?:$|[\]|,'"]|\s(?![<A-Z]{2}))`,
  String.raw`(-[vV]) ?\| ?--version\b`,
  // A subcommand: in a list with descriptions, in a list of choices, or in a synopsis.
  String.raw`^\s+(version)(?:\s*$|(?::\s|\s-\s|\s\s|\t)\s*(?:${SHOWS}|[Vv]ersion))`,
  String.raw`(?:[{[(<|](?=version\|)|\|(?=version[}\])>])|[{,](?=version[,}]))(version)`,
  String.raw`^\s*(?:[Aa]vailable )?(?:[Ss]ub)?[Cc]ommands:.*[\s,](version)(?:,|\s*$)`,
  String.raw`^(?:[Uu]sage:)?\s+[^\s-]\S* (version)(?:\s*$|\s\s)`,
  // Use -V to see the version.
  String.raw`(?:^|[\s'"])(-[vV]|version)['"]? (?:for|to (?:see|${SHOWS})) (?:the |its )?version`,
].map((source) => new RegExp(source));

/**
 * Other ways to ask for the version that a program's own usage text names. Nothing else is tried on an unknown
 * program: `-v` may mean "verbose", and `version` may be taken for a file or a place to deploy to.
 */
export function versionArguments(usage: string): string[] {
  const lines = usage.split('\n', 500).map((line) => line.slice(0, 300).replaceAll('`', "'"));
  const named = lines.flatMap((line) => MENTIONS.flatMap((mention) => mention.exec(line)?.[1]?.match(/[\w-]+/g) ?? []));
  // A bare [-V] in a synopsis, unless the text goes on to say that it is something else.
  const bare =
    lines.some((line) => /\[-[a-zA-Z?]*V[a-zA-Z?]*\]/.test(line)) && !lines.some((line) => /^\s*-V\b/.test(line));
  return [...new Set([...named, ...(bare ? ['-V'] : [])])].filter((argument) => argument !== '--version');
}

/** The flag for help, where a complaint points at it: "Try 'tool --help'". */
export function helpArgument(complaint: string): string | null {
  return (
    /(?:try|see|use|run|type)\b.{0,80}?\s['"`]?(--help|-help|-h)\b(?!\s*[<A-Z]{2})/i.exec(
      complaint.slice(0, 4096),
    )?.[1] ?? null
  );
}
