import { REDACTED } from '@ci-tools/text';

/** Credentials that can be told by their shape or by what stands before them. */
const TOKENS: readonly RegExp[] = [
  /(?<=:\/\/[^\s/:@]{1,100}:)[^\s/@]+(?=@)/g,
  /(?<=\b[Aa]uthorization: (?:[Bb]earer|[Bb]asic|token) )[\w.~+/=-]{8,}/g,
  /(?<=[?&](?:access_token|token|api_?key|sig|X-Amz-Signature)=)[^\s&"']{8,}/g,
  /(?<=\b[A-Z_]{0,40}(?:TOKEN|SECRET|PASSWORD|API_KEY|ACCESS_KEY)=["']?)[^\s"'$]{6,}/g,
  /(?<=::add-mask::).+/g,
  /\b(?:gh[pousr]_|github_pat_|glpat-|xox[abprs]-|pypi-AgE|[sr]k_live_)[\w-]{20,}/g,
  /\b(?:npm_[A-Za-z\d]{36}|A[KS]IA[A-Z\d]{16})\b/g,
];

/** An explanation gets pasted where its log would not be. */
export function hideTokens(text: string): string {
  return TOKENS.reduce((rest, token) => rest.replace(token, REDACTED), text);
}
