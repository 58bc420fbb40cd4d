- id: absolute
  label: Absolute
  code:
    python: os.path.abspath("src/../assets/logo.svg")
    clojure: (-> path io/file .toPath .toAbsolutePath .normalize)
    scala: Path.of("src/../assets/logo.svg").toAbsolutePath.normalize
    go: filepath.Abs("src/../assets/logo.svg")
    typescript: path.resolve("src/../assets/logo.svg")

- id: relative
  label: Relative to a folder
  code:
    python: os.path.relpath(logo, start=os.path.abspath("docs"))
    clojure: (.relativize (absolute "docs") logo)
    scala: Path.of("docs").toAbsolutePath.relativize(logo)
    go: filepath.Rel(docs, logo)
    typescript: path.relative("docs", logo)

- id: normalize
  label: Only tidy the dots and slashes
  holes: { path: str }
  like: { path: [src/../assets/logo.svg, ./a//b/, docs/v1/intro.md, logs/2025/app.log, a/.., //srv/www] }
  code:
    python: |
      import os.path
      os.path.normpath(path)
    clojure: |
      (require '[clojure.java.io :as io])
      (-> path io/file .toPath .normalize str)
    scala: |
      import java.nio.file.Path
      Path.of(path).normalize.toString
    go: |
      import "path/filepath"
      filepath.Clean(path)
    typescript: |
      import { normalize } from "node:path";
      normalize(path)
  differs:
    - { in: [clojure, scala], cause: path-cleaning, when: 'nothing is left of the path, or it starts with exactly two slashes' }
    - { in: go, cause: path-cleaning, when: the path starts with exactly two slashes }
    - { in: typescript, cause: path-cleaning, when: 'the path ends with a slash, or starts with exactly two' }
