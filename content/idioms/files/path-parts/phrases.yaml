- id: name
  label: The file name
  holes: { path: str }
  like: { path: [backups/site.tar.gz, home/ada/cv2.pdf, docs/v1.2/README, logs/2025/app.log, /srv/www/index.html, logs/old/, .bashrc, ..old] }
  code:
    python: |
      import os.path
      os.path.basename(path)
    clojure: |
      (require '[clojure.java.io :as io])
      (.getName (io/file path))
    scala: |
      import java.io.File
      File(path).getName
    go: |
      import "path/filepath"
      filepath.Base(path)
  differs:
    - { in: [clojure, scala], cause: path-cleaning, when: the path ends with a slash }
    - { in: go, cause: path-cleaning, when: 'the path ends with a slash, or is empty' }
  exact:
    clojure: |
      (require '[clojure.string :as str])
      (peek (str/split path #"/" -1))
    scala: path.substring(path.lastIndexOf('/') + 1)
    go: |
      import "path/filepath"
      _, name := filepath.Split(path)
      => name

- id: folder
  label: The folder
  holes: { path: str }
  like: { path: [backups/site.tar.gz, home/ada/cv2.pdf, docs/v1.2/README, logs/2025/app.log, /srv/www/index.html, logs/old/, .bashrc, ..old] }
  code:
    python: |
      import os.path
      os.path.dirname(path)
    clojure: |
      (require '[clojure.java.io :as io])
      (.getParent (io/file path))
    scala: |
      import java.io.File
      File(path).getParent
    go: |
      import "path/filepath"
      filepath.Dir(path)
  differs:
    - { in: [clojure, scala], cause: path-cleaning, when: 'the path has no folder, or has doubled or final slashes' }
    - { in: go, cause: path-cleaning, when: 'the path has no folder, or has doubled slashes, . or ..' }

- id: extension
  label: 'The extension, with its dot'
  holes: { path: str }
  like: { path: [backups/site.tar.gz, home/ada/cv2.pdf, docs/v1.2/README, logs/2025/app.log, /srv/www/index.html, logs/old/, .bashrc, ..old] }
  code:
    python: |
      import os.path
      os.path.splitext(path)[1]
    clojure: |
      (or (re-find #"(?<=[^/])\.[^./]*$" path) "")
    scala: |
      """(?<=[^/])\.[^./]*$""".r.findFirstIn(path).getOrElse("")
    go: |
      import "path/filepath"
      filepath.Ext(path)
  differs:
    - { in: [clojure, scala], cause: path-cleaning, when: the name starts with two dots and has no later one }
    - { in: go, cause: path-cleaning, when: 'the only dots in the name are at its start, as in .bashrc' }
