import { randomBytes, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';

export interface Guard {
  token: string;
  isToken(text: string | null | undefined): boolean;
  /** Whether the request has the header `Authorization: Bearer TOKEN`. */
  hasToken(request: IncomingMessage): boolean;
}

/** A name that someone else's DNS could point at this computer does not pass. */
export function hasLoopbackHost({ headers }: IncomingMessage): boolean {
  return /^(127\.0\.0\.1|localhost)(:\d+)?$/.test(headers.host ?? '');
}

/** Browsers send `Origin` with every POST, and it tells this site from one on another port. */
export function isFromThisSite({ headers }: IncomingMessage): boolean {
  return headers.origin === `http://${headers.host}`;
}

export function createGuard(): Guard {
  const token = randomBytes(24).toString('hex');

  function isToken(text: string | null | undefined): boolean {
    const given = Buffer.from(text ?? '');
    return given.length === token.length && timingSafeEqual(given, Buffer.from(token));
  }

  return {
    token,
    isToken,
    hasToken: ({ headers }) => isToken(/^Bearer (\w+)$/.exec(headers.authorization ?? '')?.[1]),
  };
}
