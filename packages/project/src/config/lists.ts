import { quote, refuse, type SourceText } from '@ci-tools/text';
import { parseTools, type Requirement } from '@ci-tools/tools';

export const VARIABLE_NAME = /^[A-Za-z_]\w*$/;

/** Libraries are listed as tools are. */
export function parseLibraries(source: SourceText): Requirement[] {
  return parseTools(source).map(({ name, names, range, optional, source: place }) => {
    if (names.length > 1)
      refuse(source, `${quote(name)}: a library cannot have alternatives.`, source.text.indexOf(names[0] ?? ''));
    return { kind: 'library', name, range, optional, source: place };
  });
}

export function parseVariableNames(source: SourceText): Requirement[] {
  return Array.from(source.text.matchAll(/#.*|[^\s,]+/g)).flatMap(({ 0: name, index }) => {
    if (name.startsWith('#') || name === '-') return [];
    if (!VARIABLE_NAME.test(name)) {
      // The word is not repeated, since a value given in place of a name may be a secret.
      const assigned = /^([A-Za-z_]\w{0,60})=[^=]/.exec(name)?.[1];
      const problem = assigned
        ? `give the name ${assigned} alone, with no value.`
        : 'an entry is not the name of a variable. Use letters, digits and "_", with no "$".';
      refuse(source, problem, index);
    }
    return [{ kind: 'env', name, range: null, optional: false, source: source.placeAt(index) }];
  });
}
