- id: compare
  code:
    python: assert [h for h in hours if rewrite(h) != original(h)] == []
    clojure: |
      (is (= [] (for [hour (range -100 100)
                      :when (not= (original hour) (rewrite hour))]
                  hour)))
    scala: assert(hours.filter(h => rewrite(h) != original(h)).isEmpty)
    go: |
      if got, want := rewrite(hour), original(hour); got != want {
        t.Errorf(…)
      }
