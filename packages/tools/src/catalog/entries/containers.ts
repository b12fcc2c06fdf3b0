import type { CatalogEntry } from '../entry';
import { onUnix } from './on-unix';

export const CONTAINERS: readonly CatalogEntry[] = [
  {
    name: 'docker',
    pattern: /^(?:(?:Docker|podman) version| Version:) +([^\s,]+)/m,
    packages: {
      apt: 'docker.io',
      dnf: 'moby-engine',
      apk: 'docker-cli',
      pacman: 'docker',
      brew: 'docker',
      choco: 'docker-cli',
    },
  },
  {
    name: 'docker-compose',
    packages: { apt: 'docker-compose', dnf: 'docker-compose', pacman: 'docker-compose', brew: 'docker-compose' },
  },
  { name: 'podman', packages: onUnix('podman') },
  { name: 'buildah', packages: { apt: 'buildah', dnf: 'buildah', pacman: 'buildah' } },
  { name: 'skopeo', packages: { apt: 'skopeo', dnf: 'skopeo', apk: 'skopeo', brew: 'skopeo' } },
  { name: 'nerdctl', packages: {} },
  { name: 'containerd', pattern: /^containerd \S+ v?(\d[^\s~]*)/m, packages: { apt: 'containerd' } },
  { name: 'runc', packages: { apt: 'runc', dnf: 'runc' } },
  { name: 'crane', args: ['version'], packages: {} },
  { name: 'oras', args: ['version'], pattern: /^Version: +(\S+)/m, patternOnly: true, packages: {} },
  // Google Cloud's kubectl contacts the cluster even with --client, unless it cannot load a configuration.
  {
    name: 'kubectl',
    args: ['version', '--client', '--kubeconfig=/nonexistent'],
    fallbacks: [['version', '--client']],
    pattern: /^Client Version: (?:.{0,80}?GitVersion:")?v(?!0\.0\.0)([^\s"]+)/m,
    patternOnly: true,
    packages: {
      apt: 'kubernetes-client',
      dnf: 'kubernetes-client',
      apk: 'kubectl',
      pacman: 'kubectl',
      brew: 'kubernetes-cli',
      choco: 'kubernetes-cli',
      winget: 'Kubernetes.kubectl',
    },
  },
  {
    name: 'oc',
    args: ['version', '--client'],
    pattern: /^Client Version: v?(\d\S*)/m,
    patternOnly: true,
    packages: { brew: 'openshift-cli', choco: 'openshift-cli' },
  },
  // Helm 2 contacts the cluster unless given --client, which Helm 4 rejects.
  {
    name: 'helm',
    args: ['version', '--client', '--short'],
    fallbacks: [['version', '--short']],
    pattern: /^(?:Client: )?v(\d\S*)/m,
    patternOnly: true,
    packages: { dnf: 'helm', apk: 'helm', pacman: 'helm', brew: 'helm', choco: 'kubernetes-helm', winget: 'Helm.Helm' },
  },
  {
    name: 'helmfile',
    env: { HELMFILE_UPGRADE_NOTICE_DISABLED: '1' },
    packages: { pacman: 'helmfile', brew: 'helmfile' },
  },
  {
    name: 'kustomize',
    args: ['version'],
    pattern: /(?:^|Version: ?"?(?:kustomize\/)?)v?(\d+\.\d+\.[^\s"]+)/m,
    patternOnly: true,
    packages: { pacman: 'kustomize', brew: 'kustomize', choco: 'kustomize' },
  },
  { name: 'kind', packages: { pacman: 'kind', brew: 'kind', choco: 'kind', winget: 'Kubernetes.kind' } },
  { name: 'k3d', pattern: /^k3d version (\S+)/m, patternOnly: true, packages: { brew: 'k3d', choco: 'k3d' } },
  {
    name: 'minikube',
    args: ['version'],
    pattern: /^minikube version: (\S+)/m,
    env: { MINIKUBE_WANTUPDATENOTIFICATION: 'false' },
    packages: { brew: 'minikube', choco: 'minikube' },
  },
  { name: 'eksctl', args: ['version'], packages: { brew: 'eksctl' } },
  {
    name: 'argocd',
    args: ['version', '--client'],
    pattern: /^argocd: (\S+)/m,
    patternOnly: true,
    packages: { pacman: 'argocd', brew: 'argocd', choco: 'argocd-cli' },
  },
  { name: 'flux', packages: { choco: 'flux' } },
  {
    name: 'skaffold',
    args: ['version'],
    env: { SKAFFOLD_UPDATE_CHECK: 'false' },
    packages: { brew: 'skaffold', choco: 'skaffold' },
  },
  { name: 'qemu-img', packages: { apt: 'qemu-utils', dnf: 'qemu-img', apk: 'qemu-img', brew: 'qemu' } },
];
