- id: update
  code:
    python: |
      global issued
      issued += 1
    clojure: |
      (def issued (atom 0))
      … (swap! issued inc)
    scala: |
      var issued = 0
      … issued += 1
    go: |
      var issued int
      … issued++
    java: |
      static int issued = 0;
      … ++issued;
    typescript: |
      let issued = 0;
      … issued += 1;
    rust: |
      static ISSUED: AtomicU32 = AtomicU32::new(0);
      … ISSUED.fetch_add(1, Relaxed)
    ruby: |
      $issued += 1
    common-lisp: (incf *issued*)
