- id: replay
  code:
    python: |
      [c["in"] for c in cases if euros(c["in"]) != c["out"]]
    clojure: |
      (for [{:strs [in out]} (json/read-str (slurp *in*))
            :when (not= out (euros in))]
        in)
    scala: cases.filter(c => euros(c.in) != c.out).map(_.in)
    go: |
      for _, c := range cases {
        if euros(c.In) != c.Out { wrong = append(wrong, c.In) }
      }
    rust: cases.iter().filter(|c| euros(c.r#in) != c.out)
    typescript: cases.filter((c) => euros(c.in) !== c.out)
