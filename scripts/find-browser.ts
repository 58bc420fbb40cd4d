import { existsSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { commandsOnPath } from '../src/toolchains/install/find-tool.ts';

/** The headless shell, which Playwright also prefers, opens a page in half the time of the whole browser. */
const COMMANDS = ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome'];

/** A Chromium that is already installed. Without one, Playwright uses its own. */
export function installedBrowser(): string | undefined {
  return process.env.CHROMIUM_PATH ?? commandsOnPath(COMMANDS)[0];
}

export const hasChromium = (): boolean => existsSync(installedBrowser() ?? chromium.executablePath());

export function browserOptions(): { executablePath?: string; args: string[] } {
  return { executablePath: installedBrowser(), args: ['--disable-background-networking'] };
}
