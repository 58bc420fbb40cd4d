- id: join
  label: A folder and a name
  holes: { folder: str, name: str }
  like: { folder: [static, logs/2025, docs/api, build7, /app], name: [logo.svg, css/main.css, report12.csv, app.log, /data/report.csv] }
  rename: { clojure: { name: file } }
  code:
    python: |
      import os.path
      os.path.join(folder, name)
    clojure: |
      (require '[clojure.java.io :as io])
      (str (io/file folder file))
    scala: |
      import java.nio.file.Path
      Path.of(folder).resolve(name).toString
    go: |
      import "path/filepath"
      filepath.Join(folder, name)
    java: Path.of(folder, name).toString()
    rust: |
      use std::path::Path;
      Path::new(folder).join(name).display().to_string()
    typescript: |
      import { join } from "node:path";
      join(folder, name)
    ruby: File.join("/app", "static", "logo.svg")
  differs:
    - { in: clojure, cause: path-cleaning, when: 'the second part is absolute, or a part is empty or has extra slashes' }
    - { in: scala, cause: path-cleaning, when: 'the second part is empty, or there are doubled or final slashes' }
    - { in: go, cause: path-cleaning, when: 'the second part is absolute or empty, or there are extra slashes, . or ..' }
    - { in: java, cause: path-cleaning, when: 'the second part is absolute or empty, or there are extra slashes' }
    - { in: typescript, cause: path-cleaning, when: 'the second part is absolute or empty, or there are extra slashes, . or ..' }

- id: resolve
  label: A part that may be absolute
  holes: { base: str, part: str }
  like: { base: [static, logs/2025, docs/api, build7, /app], part: [logo.svg, css/main.css, report12.csv, app.log, /data/report.csv, ../a, ./a] }
  code:
    python: |
      from pathlib import Path
      str(Path(base) / part)
    clojure: |
      (require '[clojure.java.io :as io])
      (str (.resolve (.toPath (io/file base)) part))
    scala: |
      import java.nio.file.Path
      Path.of(base).resolve(part).toString
    go: |
      import "path/filepath"
      path := filepath.Join(base, part)
      if filepath.IsAbs(part) { path = filepath.Clean(part) }
      => path
    java: Path.of(base).resolve(part).toString()
    rust: |
      use std::path::Path;
      Path::new(base).join(part).display().to_string()
    typescript: |
      import { isAbsolute, join } from "node:path";
      isAbsolute(part) ? part : join(base, part)
    ruby: |
      base = Pathname("/app")
      ["logs/app.log", …].each { puts base / it }
  differs:
    - { in: [clojure, scala], cause: path-cleaning, when: 'a segment is a lone dot, both parts are empty, or one starts with two slashes' }
    - { in: go, cause: path-cleaning, when: 'a segment is .., both parts are empty, or one starts with two slashes' }
    - { in: java, cause: path-cleaning, when: 'a segment is a lone dot, both parts are empty, or one starts with two slashes' }
    - { in: rust, cause: path-cleaning, when: 'a part is empty, or has a lone dot or extra slashes' }
    - { in: typescript, cause: path-cleaning, when: 'a segment is . or .., or there are doubled or final slashes' }
