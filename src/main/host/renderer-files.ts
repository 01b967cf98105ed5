import { readFile } from 'node:fs/promises';
import { extname } from 'node:path';
import { systemCodeOf } from '../../shared/errors';
import { bundledFile } from '../platform/paths';

const contentTypes: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
};

/** `connectTo` is where the page may send requests: nowhere in Electron, and to its own host in a browser. */
export function securityHeaders(connectTo: string): Record<string, string> {
  return {
    'Content-Security-Policy': [
      "default-src 'none'",
      "script-src 'self'",
      "style-src 'self'",
      "font-src 'self'",
      "img-src 'self'",
      `connect-src ${connectTo}`,
      "base-uri 'none'",
      "form-action 'none'",
      "frame-ancestors 'none'",
    ].join('; '),
    'Cross-Origin-Opener-Policy': 'same-origin',
    'Cross-Origin-Resource-Policy': 'same-origin',
    'Referrer-Policy': 'no-referrer',
    'X-Content-Type-Options': 'nosniff',
  };
}

/** The page or one of its assets. The pattern admits no other folder, so no path can climb out. */
export async function readRendererFile(
  pathname: string,
): Promise<{ body: Buffer<ArrayBuffer>; type: string } | undefined> {
  const name = pathname === '/' ? '/index.html' : /^\/assets\/\w[\w.-]*$/.exec(pathname)?.[0];
  const type = name && contentTypes[extname(name)];
  if (!type) return undefined;
  try {
    return { body: await readFile(bundledFile(`renderer${name}`)), type };
  } catch (error) {
    if (systemCodeOf(error) === 'ENOENT') return undefined;
    throw error;
  }
}
