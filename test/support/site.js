import { once } from 'node:events';
import { createServer } from 'node:http';

/** A web server on loopback. Set `respond` to say how it answers. */
export async function startSite() {
  const server = createServer((request, response) => {
    const url = new URL(request.url, site.url);
    site.requests.push({ url, headers: request.headers });
    site.respond(response, url);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const site = {
    url: `http://127.0.0.1:${server.address().port}`,
    requests: [],
    respond: (response) => response.writeHead(404).end(),
    answerWith(body, status = 200, headers = {}) {
      const isText = typeof body === 'string';
      const type = { 'Content-Type': isText ? 'text/html' : 'application/json' };
      site.respond = (response) =>
        response.writeHead(status, { ...type, ...headers }).end(isText ? body : JSON.stringify(body));
    },
    stop: () => server.close().closeAllConnections(),
  };
  return site;
}
