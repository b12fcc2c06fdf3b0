import { describeUnix, has, testIf } from '../support/conditions';
import { PLATFORMS } from '../support/github';
import { serve, sha256 } from '../support/server';
import { failure, INSTALL, packed, withGitHub } from './repository';

const saying = (banner) => `#!/bin/sh\necho '${banner}'\n`;
const each = (routesOf) => Object.assign({}, ...PLATFORMS.map((platform) => routesOf(...platform.split('_'))));

/** The vendors' hosts are behind a loopback mirror. */
async function mirrored(tools, routes, repositories = {}) {
  const { box } = await withGitHub(repositories, { 'ci-tools.yml': `tools: ${tools}\n` });
  const mirror = await serve(routes);
  box.env.CI_TOOLS_MIRROR = mirror.url('');
  const pinned = async () => (await box.json(['pin'])).locked[0];
  return { box, mirror, pinned };
}

describeUnix("a vendor's own host", () => {
  testIf(has('zip'))("terraform comes by HashiCorp's index and checksum file", async () => {
    const zip = packed({ terraform: saying('Terraform v0.1.8') }, 'zip -q out terraform');
    const names = PLATFORMS.map((platform) => `terraform_0.1.8_${platform}.zip`);
    const shasums = 'terraform_0.1.8_SHA256SUMS';
    const versions = {
      '0.1.8': { shasums, builds: names.map((filename) => ({ filename })) },
      '0.1.9+ent': {},
      '0.1.10-rc1': {},
      '0.2.0': {},
    };
    const at = 'releases.hashicorp.com/terraform';
    const { box, pinned } = await mirrored('terraform 0.1', {
      [`${at}/index.json`]: JSON.stringify({ versions }),
      [`${at}/0.1.8/${shasums}`]: names.map((name) => `${sha256(zip)}  ${name}\n`).join(''),
      ...Object.fromEntries(names.map((name) => [`${at}/0.1.8/${name}`, zip])),
    });
    expect(await box.json(INSTALL)).toMatchObject({ status: 0, results: [{ version: '0.1.8' }] });
    expect((await pinned()).files['macos-arm64']).toEqual({
      url: `https://${at}/0.1.8/terraform_0.1.8_darwin_arm64.zip`,
      sha256: sha256(zip),
    });
  });

  test("kubectl comes by its series' channel", async () => {
    const kubectl = saying('Client Version: v1.2.4');
    const { box, mirror, pinned } = await mirrored('kubectl >=1.2 <1.2.5', {
      'dl.k8s.io/release/stable.txt': 'v1.33.1\n',
      'dl.k8s.io/release/stable-1.2.txt': 'v1.2.7',
      ...each((os, arch) => {
        const file = `dl.k8s.io/release/v1.2.4/bin/${os}/${arch}/kubectl${os === 'windows' ? '.exe' : ''}`;
        return { [file]: kubectl, [`${file}.sha256`]: sha256(kubectl) };
      }),
    });
    expect(await box.json(INSTALL)).toMatchObject({ status: 0, results: [{ version: '1.2.4' }] });
    expect(mirror.requests).toHaveLength(4);
    expect((await pinned()).files['windows-arm64'].url).toBe(
      'https://dl.k8s.io/release/v1.2.4/bin/windows/amd64/kubectl.exe',
    );
  });

  test("helm's versions come from GitHub, and its files from get.helm.sh", async () => {
    const helm = packed({ 'linux-amd64/helm': saying('v3.1.2+gd878d4d') }, 'tar czf out *');
    const routes = each((os, arch) => {
      const name = `helm-v3.1.2-${os}-${arch}.tar.gz`;
      return { [`get.helm.sh/${name}`]: helm, [`get.helm.sh/${name}.sha256sum`]: `${sha256(helm)}  ${name}\n` };
    });
    const releases = ['v4.0.0', 'v3.1.2'].map((tag) => ({ tag, files: {} }));
    const { box } = await mirrored('helm 3.1', routes, { 'helm/helm': releases });
    expect(await box.json(INSTALL)).toMatchObject({
      status: 0,
      installs: [{ message: 'Installed helm 3.1.2 from get.helm.sh.' }],
    });
  });

  test.each([
    ['terraform 0.1', { 'releases.hashicorp.com/terraform/index.json': '<html>' }, 'is not an index of releases'],
    [
      'kubectl 9',
      { 'dl.k8s.io/release/stable.txt': 'v1.33.1' },
      'no stable release of kubectl that meets 9. The newest is 1.33.1.',
    ],
    ['helm 3.0.99', {}, 'helm 3.0.99 has no file for '],
  ])('%s is explained', async (tools, routes, text) => {
    expect(await failure((await mirrored(tools, routes)).box)).toContain(text);
  });

  test('is not asked where the mirror is off', async () => {
    const { box } = await withGitHub({}, { 'ci-tools.yml': 'tools: terraform 0.1\n' });
    expect(await failure(box)).toContain('releases.hashicorp.com was not asked, since CI_TOOLS_MIRROR is "off".');
  });
});
