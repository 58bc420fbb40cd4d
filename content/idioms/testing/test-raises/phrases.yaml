- id: raises
  code:
    python: |
      with pytest.raises(ValueError, match="at least one"): …
    clojure: |
      (is (thrown-with-msg? clojure.lang.ExceptionInfo #"at least one" …))
    scala: intercept[IllegalArgumentException](…)
    go: if _, err := seats(0); !errors.Is(err, ErrNoSeats) { t.Errorf(…) }
