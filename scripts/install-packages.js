// Plain JavaScript, since it runs before anything is installed.
import { execSync } from 'node:child_process';
import { statSync } from 'node:fs';
import './check-node.js';

const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

// `npm ci` runs the prepare script, which comes back here.
const isNested = process.env.PHRASEBOOK_INSTALLING !== undefined;

if (!isNested && changedAt('node_modules/.package-lock.json') + 5000 < changedAt('package-lock.json')) {
  console.error('Installing packages');
  execSync('npm ci --include=dev --no-audit --no-fund --global=false --dry-run=false --prefix .', {
    env: { ...process.env, PHRASEBOOK_INSTALLING: '1' },
    stdio: ['ignore', process.stderr, 'inherit'],
  });
}
