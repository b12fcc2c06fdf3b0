import type { Wanted } from '../wanted';
import { githubRelease } from './github/releases';
import { hashicorpRelease } from './hashicorp';
import { helmRelease } from './helm';
import { kubernetesRelease } from './kubernetes';
import type { Release } from './release';
import type { Session } from './session';

/** The newest stable release that meets the ranges. */
export function findRelease(session: Session, wanted: Wanted): Promise<Release> {
  const { source } = wanted;
  switch (source.kind) {
    case 'github':
      return githubRelease(session, wanted, source);
    case 'hashicorp':
      return hashicorpRelease(session, wanted, source.product);
    case 'kubernetes':
      return kubernetesRelease(session, wanted, source.product);
    case 'helm':
      return helmRelease(session, wanted);
  }
}
