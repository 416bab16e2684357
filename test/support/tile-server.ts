import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tiffBytes } from './geotiff';

/** A small tile in Copernicus's layout, whose height is ten times its latitude. */
export function tileBytes(tile: string): Buffer {
  const [south, west] = [Number(tile.slice(1, 3)), Number(tile.slice(4))];
  const grid = { columns: 16, rows: 24, x: west, y: south + 1, stepX: 1 / 16, stepY: 1 / 24 };
  return tiffBytes({ ...grid, compression: 'deflate', predictor: 3, tile: 16, valueAt: (_, y) => 10 * y });
}

export interface TileRequest {
  tile: string;
  range: string | undefined;
  /** From 1, for each tile. */
  attempt: number;
}

const servers: Server[] = [];
afterEach(() => servers.splice(0).forEach((server) => server.close().closeAllConnections()));

/** Answers as the bucket does, ranges included, unless `misbehave` has answered and returns true. */
export async function serveTiles(misbehave: (request: TileRequest, response: ServerResponse) => unknown = () => false) {
  const requests: TileRequest[] = [];
  const answer = ({ url = '', headers: { range } }: IncomingMessage, response: ServerResponse) => {
    const [, , south, west] = /^\/(Copernicus_DSM_COG_30_(N\d\d)_00_(E\d{3})_00_DEM)\/\1\.tif$/.exec(url) ?? [];
    if (!south) return response.writeHead(404).end();
    const tile = south + west;
    requests.push({ tile, range, attempt: requests.filter((each) => each.tile === tile).length + 1 });
    if (misbehave(requests[requests.length - 1], response)) return;
    const bytes = tileBytes(tile);
    const from = Number(/\d+/.exec(range ?? '') ?? 0);
    if (from >= bytes.length) return response.writeHead(416).end();
    const headers = range ? { 'content-range': `bytes ${from}-${bytes.length - 1}/${bytes.length}` } : {};
    response.writeHead(range ? 206 : 200, headers).end(bytes.subarray(from));
  };
  const server = createServer(answer);
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  servers.push(server);
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, requests };
}
