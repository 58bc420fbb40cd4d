- id: raises
  code:
    python: |
      with pytest.raises(ValueError, match="at least one"): …
    clojure: |
      (is (thrown-with-msg? clojure.lang.ExceptionInfo #"at least one" …))
    scala: intercept[IllegalArgumentException](…)
    go: if _, err := seats(0); !errors.Is(err, ErrNoSeats) { t.Errorf(…) }
    java: |
      assertThrows(
          IllegalArgumentException.class, () -> seats(0))
    rust: assert!(seats(0).unwrap_err().contains("at least one"));
    typescript: assert.throws(() => seats(0), /at least one/);
    ruby: assert_raises(ArgumentError) { seats(0) }
