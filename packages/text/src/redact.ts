export const REDACTED = '***';

/** Returns a function that hides each of `secrets`, and each line of one that has several. */
export function redactor(secrets: readonly string[]): (text: string) => string {
  const pieces = secrets.flatMap((secret) => [
    secret.trim(),
    ...secret
      .split(/[\r\n]+/)
      .map((line) => line.trim())
      .filter((line) => line.length > 3),
  ]);
  // The longest first, in case one holds another.
  const ordered = [...new Set(pieces)].filter(Boolean).sort((a, b) => b.length - a.length);
  return (text) => ordered.reduce((rest, secret) => rest.replaceAll(secret, REDACTED), text);
}
