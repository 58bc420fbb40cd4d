- id: capture
  code:
    python: |
      def test_greets(capsys):
          … capsys.readouterr().out …
    clojure: (with-out-str (greet "Ada"))
    scala: |
      val out = ByteArrayOutputStream()
      Console.withOut(out)(greet("Ada"))
    go: |
      var out strings.Builder
      greet(&out, "Ada")
