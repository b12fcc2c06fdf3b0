/** A line of a file, with the file relative to the workspace. */
export interface Place {
  readonly file: string;
  readonly line: number;
}

export function formatPlace(place: Place): string {
  return `${place.file}:${place.line}`;
}
