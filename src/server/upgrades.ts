import { IncomingMessage } from 'node:http';

/**
 * A server with sockets is handed every request that offers an upgrade, and can then no longer answer it as HTTP. Java's
 * HttpClient and `curl --http2` offer h2c, which a server is free to ignore (RFC 9110, section 7.8).
 */
export class WebSocketOnlyRequest extends IncomingMessage {
  declare private offersUpgrade: boolean;

  get upgrade(): boolean {
    return this.offersUpgrade && (this.method === 'CONNECT' || this.headers.upgrade?.toLowerCase() === 'websocket');
  }

  set upgrade(offered: boolean) {
    this.offersUpgrade = offered;
  }
}
