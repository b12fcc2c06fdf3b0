// A loopback server that answers as the docs of GitHub's REST API say. The real service is never asked.
import http from 'node:http';
import { gzipSync } from 'node:zlib';
import { sha256 } from './server';

const servers = [];
afterAll(() => servers.forEach((server) => server.close().closeAllConnections()));

export const PLATFORMS = ['linux_amd64', 'linux_arm64', 'darwin_amd64', 'darwin_arm64', 'windows_amd64'];

/** A program that says its version, and differs from platform to platform. */
export const program = (name, version, platform = '') => `#!/bin/sh\necho ${name} ${version}\n# ${platform}\n`;

/** A release with a bare program for each usual platform. */
export function release(name, tag, details = {}) {
  const version = /\d+\.\d.*/.exec(tag)?.[0] ?? '0.0.0';
  const files = PLATFORMS.map((platform) => [`${name}_${version}_${platform}`, program(name, version, platform)]);
  return { tag, files: Object.fromEntries(files), ...details };
}

export function withChecksumFile({ files, ...rest }, name = 'checksums.txt') {
  const lines = Object.entries(files).map(([file, content]) => `${sha256(content)}  ${file}\n`);
  return { ...rest, digests: false, files: { ...files, [name]: lines.join('') } };
}

/**
 * Each repository is a list of releases, the latest first, or `{ releases, token }` for a private one, or `{ movedTo }`.
 * Files are at the end of a redirect to another origin. `intercept` may answer a request to the API in its place.
 */
export async function serveGitHub(repositories, { prefix = '' } = {}) {
  const github = { repositories, requests: [], intercept: null, beforeFile: null };
  const storage = await listen(github, 'storage', async (url, request, response) => {
    const { content } = find(github, url.pathname.slice(1));
    await github.beforeFile?.();
    response.writeHead(200, { 'content-length': Buffer.byteLength(content) }).end(content);
  });
  const web = await listen(github, 'web', (url, request, response) => {
    const { repository, content } = find(github, url.pathname.slice(1));
    if (content === undefined || repository.token) return response.writeHead(404).end('Not Found');
    response.writeHead(302, { location: `${storage}${url.pathname}?signature=secret` }).end();
  });
  const origin = await listen(github, 'api', (url, request, response) => {
    if (github.intercept?.(response, request, url)) return;
    answer(github, { url, request, response, web, storage, api: origin + prefix });
  });
  const requestsTo = (server) => github.requests.filter((request) => request.server === server);
  return Object.assign(github, { url: origin + prefix, env: { GITHUB_API_URL: origin + prefix }, requestsTo });
}

async function listen(github, name, handle) {
  const server = http.createServer((request, response) => {
    github.requests.push({ server: name, url: request.url, headers: request.headers });
    handle(new URL(request.url, `http://${request.headers.host}`), request, response);
  });
  servers.push(server);
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return `http://127.0.0.1:${server.address().port}`;
}

function repositoryOf(github, name) {
  const repository = github.repositories[name];
  return Array.isArray(repository) ? { releases: repository } : repository;
}

function find(github, path) {
  const [, name, tag, file] = /^(.+?)\/releases\/download\/(.+)\/([^/]+)$/.exec(path) ?? [];
  const repository = repositoryOf(github, name) ?? {};
  return { repository, content: repository.releases?.find((each) => each.tag === tag)?.files[file] };
}

function answer(github, { url, request, response, web, storage, api }) {
  const send = (status, json, headers = {}) =>
    response.writeHead(status, { ...headers, 'content-encoding': 'gzip' }).end(gzipSync(JSON.stringify(json)));
  if (!request.headers['user-agent']) return send(403, { message: 'Please make sure your request has a User-Agent' });
  const [, name, rest] = /\/repos\/([^/]+\/[^/]+)\/releases(.*)/.exec(url.pathname) ?? [];
  const repository = repositoryOf(github, name);
  if (repository?.movedTo) {
    const location = `${api}/repos/${repository.movedTo}/releases${rest}${url.search}`;
    return send(301, { message: 'Moved Permanently' }, { location });
  }
  const hidden = repository?.token && request.headers.authorization !== `Bearer ${repository.token}`;
  if (!repository || hidden) return send(404, { message: 'Not Found' });

  const releases = repository.releases.map((each, index) => jsonOf(each, index, { name, api, web }));
  if (rest.startsWith('/tags/')) {
    const found = releases.find((each) => each.tag_name === rest.slice('/tags/'.length) && !each.draft);
    return found ? send(200, found) : send(404, { message: 'Not Found' });
  }
  if (rest.startsWith('/assets/')) {
    const asset = releases.flatMap(({ assets }) => assets).find((each) => each.url.endsWith(rest));
    if (request.headers.accept !== 'application/octet-stream') return send(200, asset);
    return response.writeHead(302, { location: asset.browser_download_url.replace(web, storage) }).end();
  }
  const size = Math.min(Number(url.searchParams.get('per_page') ?? 30), 100);
  const page = Number(url.searchParams.get('page') ?? 1);
  if (page * size > 1000) return send(422, { message: 'Only the first 1000 results are available.' });
  const linkTo = (number, rel) => `<${api}/repos/${name}/releases?per_page=${size}&page=${number}>; rel="${rel}"`;
  const links = [page > 1 && linkTo(page - 1, 'prev'), page * size < releases.length && linkTo(page + 1, 'next')];
  return send(200, releases.slice((page - 1) * size, page * size), { link: links.filter(Boolean).join(', ') });
}

function jsonOf({ tag, files, draft = false, prerelease = false, digests = true }, id, { name, api, web }) {
  return {
    url: `${api}/repos/${name}/releases/${id}`,
    tag_name: tag,
    draft,
    prerelease,
    assets: Object.entries(files).map(([file, content], index) => ({
      url: `${api}/repos/${name}/releases/assets/${id * 1000 + index}`,
      browser_download_url: `${web}/${name}/releases/download/${tag}/${file}`,
      name: file,
      state: 'uploaded',
      size: Buffer.byteLength(content),
      digest: digests ? `sha256:${digests[file] ?? sha256(content)}` : null,
    })),
  };
}
