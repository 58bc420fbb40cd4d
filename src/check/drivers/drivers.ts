import type { ByLanguage } from '../../catalog/languages.ts';
import { clojureDriver } from './clojure.ts';
import type { Driver } from './driver.ts';
import { goDriver } from './go.ts';
import { pythonDriver } from './python.ts';
import { scalaDriver } from './scala.ts';

export const drivers: ByLanguage<Driver> = {
  python: pythonDriver,
  clojure: clojureDriver,
  scala: scalaDriver,
  go: goDriver,
};
