import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { commandsOnPath } from '../src/toolchains/install/find-tool.ts';
import { hasChromium } from './find-browser.ts';
import { geckodriver, otherBrowserPackages } from './other-browsers.ts';

const succeeds = (command: string): boolean => spawnSync(command, { shell: true, stdio: 'inherit' }).status === 0;

function aptInstalls(...names: string[]): boolean {
  if (process.getuid?.() !== 0 || !existsSync('/etc/debian_version')) return false;
  const install = `apt-get -o DPkg::Lock::Timeout=300 install -y -qq --no-install-recommends ${names.join(' ')}`;
  return succeeds(`apt-get update -qq && DEBIAN_FRONTEND=noninteractive ${install} >/dev/null`);
}

/** Makes sure that there is a Chromium: the system's package where that can be installed, else Playwright's. */
export function installBrowser(): void {
  if (hasChromium() || aptInstalls('chromium-headless-shell') || aptInstalls('chromium')) return;
  if (succeeds('npx playwright install chromium')) return;
  console.error('The browser tests need Chromium. Install it, or set CHROMIUM_PATH to one.');
  process.exit(1);
}

export async function installOtherBrowsers(): Promise<void> {
  const missing = Object.entries(otherBrowserPackages)
    .filter(([, commands]) => commandsOnPath(commands).length === 0)
    .map(([name]) => name);
  if (missing.length > 0 && !aptInstalls(...missing)) {
    console.error(
      `The tests in Firefox and WebKit need Linux, and on Debian: sudo apt-get install ${missing.join(' ')}`,
    );
    process.exit(1);
  }
  await geckodriver();
}
