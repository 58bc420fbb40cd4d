import { startTransition } from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { isLanguageId } from '../catalog/languages.ts';
import { App } from './App.tsx';
import { plainAddress, readAddress } from './address.ts';
import { PageFailure } from './frame/PageFailure.tsx';
import { keepOffline } from './offline/register.ts';

const container = document.getElementById('root') ?? document.body;
const omitted = document.documentElement.dataset.omitted?.split(' ').filter(isLanguageId);
const address = readAddress(location);

startTransition(() => {
  if (container.childElementCount > 0 && !('outdated' in document.documentElement.dataset)) {
    hydrateRoot(
      container,
      <PageFailure>
        <App address={plainAddress(address.path)} ready={false} omitted={omitted} />
      </PageFailure>,
    );
  } else {
    createRoot(container).render(
      <PageFailure>
        <App address={address} ready />
      </PageFailure>,
    );
  }
});
if (import.meta.env.PROD) keepOffline();
