import { request as httpRequest } from 'node:http';
import { request as httpsRequest } from 'node:https';
import { isIP, type Socket } from 'node:net';
import { urlToHttpOptions } from 'node:url';
import { SendFailure } from './attempt';

function connectThrough(proxy: URL, authority: string, signal: AbortSignal): Promise<Socket> {
  const { hostname, port, auth } = urlToHttpOptions(proxy);
  const headers = {
    host: authority,
    ...(auth && { 'proxy-authorization': `Basic ${Buffer.from(auth).toString('base64')}` }),
  };
  // Otherwise the proxy's certificate would be held against the Host header.
  const servername = isIP(hostname as string) ? '' : (hostname as string);
  const send = proxy.protocol === 'https:' ? httpsRequest : httpRequest;
  return new Promise((resolve, reject) => {
    send({ hostname, port, servername, method: 'CONNECT', path: authority, headers, agent: false, signal })
      .on('connect', ({ statusCode = 0 }, socket) => {
        socket.on('error', () => undefined);
        if (statusCode >= 200 && statusCode < 300) return resolve(socket);
        socket.destroy();
        reject(new SendFailure(`The hub's proxy answered ${statusCode}.`));
      })
      .on('error', (cause: NodeJS.ErrnoException) =>
        reject(
          new SendFailure(`The hub could not reach its proxy (${cause.code ?? 'no code'}).`, 'passing', { cause }),
        ),
      )
      .end();
  });
}

/** A connection to the first address that the proxy can reach. It is never given the name, which it could resolve otherwise. */
export async function openTunnel(
  proxyUrl: string,
  addresses: string[],
  port: number,
  signal: AbortSignal,
): Promise<Socket> {
  const [address, ...others] = addresses;
  try {
    return await connectThrough(new URL(proxyUrl), `${isIP(address) === 6 ? `[${address}]` : address}:${port}`, signal);
  } catch (error) {
    if (others.length === 0 || signal.aborted) throw error;
    return openTunnel(proxyUrl, others, port, signal);
  }
}
