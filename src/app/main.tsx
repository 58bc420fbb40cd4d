import { startTransition } from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { App } from './App.tsx';
import { plainAddress, readAddress } from './address.ts';
import { keepOffline } from './offline/register.ts';

const container = document.getElementById('root') ?? document.body;
const address = readAddress(location);

startTransition(() => {
  if (container.childElementCount > 0 && !('outdated' in document.documentElement.dataset)) {
    hydrateRoot(container, <App address={plainAddress(address.path)} ready={false} />);
  } else {
    createRoot(container).render(<App address={address} ready />);
  }
});
if (import.meta.env.PROD) keepOffline();
