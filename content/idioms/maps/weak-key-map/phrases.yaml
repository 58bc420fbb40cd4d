- id: weak-keys
  code:
    python: |
      labels = WeakKeyDictionary()
      labels[conn] = "primary"
    clojure: |
      (def labels (java.util.WeakHashMap.))
      (.put labels conn "primary")
    scala: val labels = mutable.WeakHashMap(conn -> "primary")
    go: |
      key := weak.Make(conn)
      labels.Store(key, "primary")
      runtime.AddCleanup(conn, labels.Delete, any(key))
    java: |
      var labels = new WeakHashMap<Connection, String>();
      labels.put(conn, "primary");
    typescript: |
      const labels = new WeakMap<Connection, string>();
      labels.set(conn, "primary");
    ruby: |
      labels = ObjectSpace::WeakKeyMap.new
      labels[conn] = "primary"
