- id: exists
  label: Is it there
  code:
    python: os.path.exists(name)
    clojure: (.exists file)
    scala: os.exists(path)
    go: |
      info, err := os.Stat(name)
      … exists := err == nil

- id: file
  label: Is it a file
  code:
    python: os.path.isfile(name)
    clojure: (.isFile file)
    scala: os.isFile(path)
    go: exists && info.Mode().IsRegular()

- id: directory
  label: Is it a directory
  code:
    python: os.path.isdir(name)
    clojure: (.isDirectory file)
    scala: os.isDir(path)
    go: exists && info.IsDir()
