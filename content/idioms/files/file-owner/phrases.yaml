- id: mine
  code:
    python: path.stat().st_uid == os.getuid()
    clojure: |
      (let [… owner (Files/getAttribute path "unix:uid" options)]
        … (= owner (.getUid (UnixSystem.))))
    scala: |
      val owner = Files.getAttribute(path, "unix:uid").asInstanceOf[Int]
      … owner == UnixSystem().getUid
    go: |
      owner := info.Sys().(*syscall.Stat_t).Uid
      … int(owner) == os.Getuid()
