/** Names this page's release in the address, so that no cache mixes two releases. */
export const dataAddress = (path: string): string => `${path}?v=${document.documentElement.dataset.release}`;
