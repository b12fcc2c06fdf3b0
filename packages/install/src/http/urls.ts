const LOOPBACK = /^(?:localhost|127(?:\.\d+){3}|\[::1\])$/;

/** https, or plain http that does not leave the machine. */
export function isSecure({ protocol, hostname }: URL): boolean {
  return protocol === 'https:' || (protocol === 'http:' && LOOPBACK.test(hostname));
}

export function isSecureUrl(text: string): boolean {
  return URL.canParse(text) && isSecure(new URL(text));
}

/** Without its query, which may be a signature. */
export function shownUrl(url: string): string {
  return url.replace(/[?#].*/s, '');
}

export function fileNameOf(url: string): string {
  return shownUrl(url).split('/').at(-1) ?? '';
}
