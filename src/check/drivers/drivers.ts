import type { ByLanguage } from '../../catalog/languages.ts';
import { clojureDriver, clojureModule } from './clojure.ts';
import type { Driver, ModuleDriver } from './driver.ts';
import { goDriver, goModule } from './go.ts';
import { javaDriver, javaModule } from './java.ts';
import { pythonDriver, pythonModule } from './python.ts';
import { rustDriver, rustModule } from './rust.ts';
import { scalaDriver, scalaModule } from './scala.ts';
import { typescriptDriver, typescriptModule } from './typescript.ts';

export const drivers: ByLanguage<Driver> = {
  python: pythonDriver,
  clojure: clojureDriver,
  scala: scalaDriver,
  go: goDriver,
  typescript: typescriptDriver,
  rust: rustDriver,
  java: javaDriver,
};

export const moduleDrivers: ByLanguage<ModuleDriver> = {
  python: pythonModule,
  clojure: clojureModule,
  scala: scalaModule,
  go: goModule,
  typescript: typescriptModule,
  rust: rustModule,
  java: javaModule,
};
