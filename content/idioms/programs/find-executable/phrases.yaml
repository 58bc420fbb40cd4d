- id: which
  code:
    python: shutil.which(name)
    clojure: |
      (->> (str/split (System/getenv "PATH") …)
           (map #(io/file % command))
           (filter #(and (.isFile %) (.canExecute %)))
           first)
    scala: |
      sys.env.getOrElse("PATH", "").split(File.pathSeparator)
        .map(File(_, name))
        .find(file => file.isFile && file.canExecute)
    go: exec.LookPath(name)
