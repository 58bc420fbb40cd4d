import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { Builder } from 'selenium-webdriver';
import { DriverService } from 'selenium-webdriver/remote/index.js';
import { findFreePort } from 'selenium-webdriver/net/portprober.js';
import { commandFrom, geckodriver } from '../scripts/other-browsers.ts';

async function drive(file, capabilities, env, work) {
  const port = await findFreePort();
  const service = new DriverService(file, {
    loopback: true,
    hostname: '127.0.0.1',
    port,
    args: [`--port=${port}`],
    env,
  });
  try {
    const browser = await new Builder()
      .usingServer(await service.start(60_000))
      .withCapabilities(capabilities)
      .build();
    await work(browser).finally(() => browser.quit());
  } finally {
    await service.kill();
  }
}

/** Each starts its browser, passes it to `work`, and then ends it. */
export const otherBrowsers = {
  async Firefox(work) {
    const options = { binary: commandFrom('firefox-esr'), args: ['-headless'] };
    await drive(await geckodriver(), { browserName: 'firefox', 'moz:firefoxOptions': options }, process.env, work);
  },

  async WebKit(work) {
    const driver = commandFrom('webkit2gtk-driver');
    const screen = spawn(commandFrom('xvfb'), ['-displayfd', '1', '-screen', '0', '1440x900x24']);
    try {
      const DISPLAY = `:${String(await once(screen.stdout, 'data')).trim()}`;
      await drive(driver, { browserName: 'MiniBrowser' }, { ...process.env, DISPLAY, GDK_BACKEND: 'x11' }, work);
    } finally {
      screen.kill();
    }
  },
};
