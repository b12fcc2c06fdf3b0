import { createHash } from 'node:crypto';
import http from 'node:http';

export const sha256 = (content) => createHash('sha256').update(content).digest('hex');

const servers = [];
afterAll(() => servers.forEach((server) => server.close().closeAllConnections()));

/** Serves `routes` on loopback. Each is content, or a function that answers by itself. */
export async function serve(routes) {
  const requests = [];
  const server = http.createServer((request, response) => {
    requests.push(request);
    const route = routes[request.url.slice(1)];
    if (typeof route === 'function') route(response, request);
    else response.writeHead(route === undefined ? 404 : 200).end(route);
  });
  servers.push(server);
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return { requests, routes, url: (name) => `http://127.0.0.1:${server.address().port}/${name}` };
}
