- id: configure
  code:
    clojure: |
      (doto (ZipEntry. "note.txt")
        (.setComment "shopping")
        (.setTime 0))
    scala: |
      val entry = ZipEntry("note.txt")
      entry.setComment("shopping")
      entry.setTime(0)
    java: |
      var entry = new ZipEntry("note.txt");
      entry.setComment("shopping");
      entry.setTime(0);
