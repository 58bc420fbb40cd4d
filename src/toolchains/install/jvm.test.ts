import { createHash } from 'node:crypto';
import { rmSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test, vi } from 'vitest';
import { lacks } from '../../../scripts/lacks.ts';
import { makeScratch, writeFiles } from '../scratch.ts';
import { findJava } from './jvm.ts';

const sha1 = (text) => createHash('sha1').update(text).digest('hex');

function published(artifact, jar, checksum) {
  const path = `registry/test/phrasebook/${artifact}/1/${artifact}-1`;
  const pom = `<project><modelVersion>4.0.0</modelVersion><groupId>test.phrasebook</groupId><artifactId>${artifact}</artifactId><version>1</version></project>`;
  return {
    [`${path}.pom`]: pom,
    [`${path}.pom.sha1`]: sha1(pom),
    [`${path}.jar`]: jar,
    [`${path}.jar.sha1`]: checksum,
  };
}

test.skipIf(lacks('clojure'))('Maven takes a jar with the right checksum, and refuses a changed one', async () => {
  const quiet = { log() {} };
  const java = await findJava(quiet);
  const home = makeScratch();
  // The usual local repository, so that Maven's own plugins are not fetched again.
  const local = join(homedir(), '.m2/repository');
  const url = `<url>${pathToFileURL(join(home, 'registry')).href}</url>`;
  await writeFiles(home, {
    ...published('intact', 'classes', sha1('classes')),
    ...published('changed', 'other classes', sha1('classes')),
    '.m2/settings.xml': `<settings><localRepository>${local}</localRepository>
      <mirrors><mirror><id>test</id><mirrorOf>test</mirrorOf>${url}</mirror></mirrors>
      <profiles><profile><id>test</id><repositories><repository><id>test</id>${url}</repository></repositories></profile></profiles>
      <activeProfiles><activeProfile>test</activeProfile></activeProfiles></settings>`,
  });
  vi.stubEnv('MAVEN_OPTS', `${process.env.MAVEN_OPTS ?? ''} -Duser.home=${home}`);
  vi.stubEnv('PHRASEBOOK_TOOLCHAINS', join(home, 'toolchains'));
  vi.resetModules();
  onTestFinished(() => {
    vi.unstubAllEnvs();
    rmSync(join(local, 'test/phrasebook'), { recursive: true, force: true });
  });

  const { installJars } = await import('./jvm.ts');
  const install = (artifact) => installJars([{ name: `test.phrasebook:${artifact}`, version: '1' }], java, quiet);
  expect(await install('intact')).toEqual([expect.stringMatching(/intact-1\.jar$/)]);
  await expect(install('changed')).rejects.toThrow('Checksum validation failed');
});
