- id: exists
  label: Is it there
  code:
    python: os.path.exists(name)
    clojure: (.exists file)
    scala: os.exists(path)
    go: |
      info, err := os.Stat(name)
      … exists := err == nil
    java: Files.exists(path)
    rust: path.exists()
    typescript: existsSync(path)
    ruby: File.exist?(path)

- id: file
  label: Is it a file
  code:
    python: os.path.isfile(name)
    clojure: (.isFile file)
    scala: os.isFile(path)
    go: exists && info.Mode().IsRegular()
    java: Files.isRegularFile(path)
    rust: path.is_file()
    typescript: |
      const info = statSync(path, { throwIfNoEntry: false });
      … info?.isFile() ?? false
    ruby: File.file?(path)

- id: directory
  label: Is it a directory
  code:
    python: os.path.isdir(name)
    clojure: (.isDirectory file)
    scala: os.isDir(path)
    go: exists && info.IsDir()
    java: Files.isDirectory(path)
    rust: path.is_dir()
    typescript: |
      const info = statSync(path, { throwIfNoEntry: false });
      … info?.isDirectory() ?? false
    ruby: Dir.exist?(path)
