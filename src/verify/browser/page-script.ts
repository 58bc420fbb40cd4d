// Runs in the page that open-browser.ts opens.
import { openBrowserRunner } from '../../runtimes/browser-runner.ts';

export { singleFile } from '../../running/project.ts';
export { runOnce } from '../../running/run-once.ts';

export const browser = openBrowserRunner(new URL('.', location.href));
