- id: file
  label: A file
  code:
    python: Path("app/debug.log").unlink()
    clojure: (io/delete-file "app/debug.log")
    scala: os.remove(app / "debug.log")
    go: os.Remove("app/debug.log")
    java: Files.delete(Path.of("app/debug.log"))
    rust: fs::remove_file("app/debug.log")?
    typescript: await rm("app/debug.log")
    ruby: File.delete("app/debug.log")

- id: tree
  label: A whole tree
  code:
    python: shutil.rmtree("app/cache")
    clojure: (run! io/delete-file (reverse (file-seq (io/file "app/cache"))))
    scala: os.remove.all(app / "cache")
    go: os.RemoveAll("app/cache")
    java: |
      try (var tree = Files.walk(Path.of("app/cache"))) {
          for (var path : tree.toList().reversed()) Files.delete(path);
      }
    rust: fs::remove_dir_all("app/cache")?
    typescript: |
      await rm("app/cache", { recursive: true })
    ruby: FileUtils.rm_r("app/cache")
