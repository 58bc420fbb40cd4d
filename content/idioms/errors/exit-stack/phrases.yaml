- id: close-all
  code:
    python: |
      from contextlib import ExitStack
      with ExitStack() as stack:
          … stack.enter_context(connect(n)) …
    clojure: |
      (defn with-shards [names f]
        … (with-open [shard (connect shard-name)]
            (with-shards more #(f (cons shard %)))) …)
    scala: |
      import scala.util.Using
      Using.Manager: use =>
        … use(connect(n)) …
    go: |
      for _, name := range names {
        … defer shard.Close() …
      }
    java: |
      try { … shards.push(new Shard(name)); … }
      finally { shards.forEach(Shard::close); }
    typescript: |
      using stack = new DisposableStack();
      … stack.use(connect(name)) …
    rust: while let Some(shard) = shards.pop() { drop(shard); }
    ruby: |
      ensure
        shards.reverse_each(&:close)
