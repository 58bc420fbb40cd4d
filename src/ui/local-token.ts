// The local runner's token is kept in localStorage, which belongs to one port. A cookie would be sent to every
// other server on this computer.
import { readStored, writeStored } from './storage.ts';

const KEY = 'phrasebook.local-token';

export const isOnThisComputer = ({ hostname }: URL): boolean => ['127.0.0.1', 'localhost'].includes(hostname);

/** Moves the token from the address that the server printed into storage, so that no copied link holds it. */
export function takeTokenFromAddress(): void {
  const url = new URL(location.href);
  const token = url.searchParams.get('token');
  if (token === null || !isOnThisComputer(url)) return;
  writeStored(KEY, token);
  url.searchParams.delete('token');
  history.replaceState(null, '', url);
}

export function tokenHeaders(): Record<string, string> {
  const token = readStored(KEY);
  return typeof token === 'string' && /^\w+$/.test(token) ? { Authorization: `Bearer ${token}` } : {};
}
