- id: cleanup
  code:
    python: |
      try: …
      finally: …
    clojure: (try … (finally …))
    scala: |
      try …
      finally …
    go: defer fmt.Println("unlock", table)
    java: try { … } … finally { … }
    typescript: try { … } … finally { … }
    rust: |
      impl Drop for Unlock<'_> { … }
      … let _guard = Unlock(table);
    ruby: |
      ensure
        puts "unlock #{table}"
    common-lisp: (unwind-protect … (format t "unlock ~a~%" table))
