import express, { Router, type RequestHandler } from 'express';
import { join } from 'node:path';
import { refuse } from '../engine/faults';

export interface PageOptions {
  /** A template such as `https://tiles.example.org/{z}/{x}/{y}.png`. */
  tileUrl?: string;
  /** Plain text. */
  tileAttribution?: string;
  /** What scripts/build-web.cjs has built. */
  webFolder?: string;
}

const BUILT_FOLDER = join(__dirname, '../../dist/web');

const COMMON_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
];
// GraphiQL's editor writes style elements, and its fonts and icons lie inside its style sheet.
const GRAPHIQL_POLICY = [
  ...COMMON_POLICY,
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
  'font-src data:',
];

/** The tile server as a source of a content security policy. */
function tileSource(template: string): string {
  const match = /^https?:\/\/(\{s\}\.)?[a-z\d.-]+(:\d+)?(?=\/)/i.exec(template);
  if (!match || !/\{z\}/.test(template) || !/\{x\}/.test(template) || !/\{-?y\}/.test(template))
    refuse('--tile-url', 'Must be an address such as https://tiles.example.org/{z}/{x}/{y}.png.');
  return match[0].replace('{s}', '*');
}

function page(folder: string, file: string, policy: readonly string[]): RequestHandler {
  return (request, response, next) => {
    // The pages use relative addresses, so that a proxy may put the hub under a path.
    if (/.\/$/.test(request.path)) return response.redirect(`..${request.path.slice(0, -1)}`);
    response.set({
      'Content-Security-Policy': policy.join('; '),
      'Cache-Control': 'no-cache',
      'Referrer-Policy': 'strict-origin',
      'X-Content-Type-Options': 'nosniff',
    });
    response.sendFile(file, { root: folder }, (error?: NodeJS.ErrnoException) => {
      if (!error || response.headersSent) return;
      if (error.code !== 'ENOENT') return next(error);
      response.status(503).type('text').send('The web pages are not built. Run "npm run build".\n');
    });
  };
}

const browsersToGraphiql: RequestHandler = (request, response, next) => {
  const isBrowsing =
    request.accepts('json', 'application/graphql-response+json', 'html') === 'html' &&
    !request.headers.authorization &&
    request.url === '/graphql';
  if (isBrowsing) response.redirect('graphiql');
  else next();
};

/** The console and GraphiQL. They hold no data, so they need no key. */
export function pageRoutes(options: PageOptions & { demo: boolean }): Router {
  const { demo, tileUrl, tileAttribution = '', webFolder = BUILT_FOLDER } = options;
  // Leaflet cancels a tile's download by pointing it at a data: image.
  const images = tileUrl ? `img-src 'self' data: ${tileSource(tileUrl)}` : "img-src 'self'";
  const settings = { demo, tiles: tileUrl ? { url: tileUrl, attribution: tileAttribution } : null };
  return Router()
    .get('/', page(webFolder, 'console.html', [...COMMON_POLICY, "style-src 'self'", images]))
    .get('/graphiql', page(webFolder, 'graphiql.html', GRAPHIQL_POLICY))
    .get('/graphql', browsersToGraphiql)
    .get('/assets/settings.json', (_, response) => response.set('Cache-Control', 'no-cache').json(settings))
    .use(
      '/assets',
      express.static(join(webFolder, 'assets'), {
        index: false,
        redirect: false,
        setHeaders: (response) => response.setHeader('X-Content-Type-Options', 'nosniff'),
      }),
    );
}
