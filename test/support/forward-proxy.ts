import { once } from 'node:events';
import { createServer, request as forward, type IncomingMessage } from 'node:http';
import { connect, type AddressInfo, type Socket } from 'node:net';

/** A forward proxy that asks for a password, and takes every request to that port on loopback, whatever its host. */
export async function startForwardProxy() {
  /** Each request's method and target. */
  const asked: string[] = [];
  const tunnels: Socket[] = [];
  const admits = ({ method, url, headers }: IncomingMessage) => {
    asked.push(`${method} ${url}`);
    return headers['proxy-authorization'] === `Basic ${btoa('hub:p@ss')}`;
  };
  const server = createServer((request, response) => {
    if (!admits(request)) return response.writeHead(407).end();
    const { port, pathname: path } = new URL(request.url!);
    forward({ host: '127.0.0.1', port, path, headers: request.headers }, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode!, answer.headers)),
    ).end();
  }).on('connect', (request: IncomingMessage, client: Socket) => {
    tunnels.push(client.on('error', () => undefined));
    if (!admits(request)) return client.end('HTTP/1.1 407 Proxy Authentication Required\r\n\r\n');
    const onward = connect(Number(request.url!.split(':').at(-1)), '127.0.0.1', () => {
      client.write('HTTP/1.1 200 OK\r\n\r\n');
      client.pipe(onward).pipe(client);
    });
    tunnels.push(onward.on('error', () => client.destroy()));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  return {
    asked,
    url: (password = 'p@ss') => `http://hub:${encodeURIComponent(password)}@127.0.0.1:${port}`,
    stop() {
      for (const socket of tunnels) socket.destroy();
      return new Promise((resolve) => server.close(resolve).closeAllConnections());
    },
  };
}
