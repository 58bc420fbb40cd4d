- id: file
  label: A file
  code:
    python: Path("app/debug.log").unlink()
    clojure: (io/delete-file "app/debug.log")
    scala: os.remove(app / "debug.log")
    go: os.Remove("app/debug.log")

- id: tree
  label: A whole tree
  code:
    python: shutil.rmtree("app/cache")
    clojure: (run! io/delete-file (reverse (file-seq (io/file "app/cache"))))
    scala: os.remove.all(app / "cache")
    go: os.RemoveAll("app/cache")
