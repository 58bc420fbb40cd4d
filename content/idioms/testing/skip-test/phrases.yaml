- id: skip
  code:
    python: |
      @pytest.mark.skipif(not url, reason="needs a database")
    clojure: (deftest ^:integration staging-test …)
    scala: assume(url.nonEmpty, "needs a database")
    go: if url == "" { t.Skip("needs a database") }
