import { execFileSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { lacks } from '../../scripts/lacks.ts';
import { findGo } from '../toolchains/languages/go.ts';
import { makeScratch } from '../toolchains/scratch.ts';
import { timeZonesOf } from './go-time-zones.ts';

test.skipIf(lacks('go'))('time zones are found in a Go that has no lib/time, as Debian packs it', async () => {
  const { file } = await findGo({ log() {} });
  const realRoot = execFileSync(file, ['env', 'GOROOT'], { encoding: 'utf8' }).trim();
  const root = makeScratch();
  cpSync(join(realRoot, 'src/time/tzdata'), join(root, 'src/time/tzdata'), { recursive: true });
  const zones = unzipSync(await timeZonesOf(file, root));
  expect(Buffer.from(zones['Europe/Paris']).toString('latin1')).toMatch(/^TZif[^]*CEST/);
});
