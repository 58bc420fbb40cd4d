import { commandsOnPath, findTool } from '../src/toolchains/install/find-tool.ts';

/** Playwright drives only its own builds of Firefox and WebKit, so the system's are driven through WebDriver. */
export const otherBrowserPackages = {
  'firefox-esr': ['firefox-esr', 'firefox'],
  'webkit2gtk-driver': ['WebKitWebDriver'],
  // WebKit has no headless mode.
  xvfb: ['Xvfb'],
};

export function commandFrom(debianPackage: keyof typeof otherBrowserPackages): string {
  const [file] = commandsOnPath(otherBrowserPackages[debianPackage]);
  if (!file) throw new Error(`These tests need Debian's package ${debianPackage}. \`npm test -- --all\` installs it.`);
  return file;
}

/** Firefox's WebDriver, which Debian does not package. */
export async function geckodriver(): Promise<string> {
  const spec = {
    description: 'geckodriver',
    commands: ['geckodriver'],
    versionArgs: ['--version'],
    version: /geckodriver (\S+)/,
    conda: ['geckodriver=0.37'],
  };
  return (await findTool(spec, { log: console.error })).file;
}
