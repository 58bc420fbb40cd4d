- id: table
  code:
    python: |
      @pytest.mark.parametrize(("year", "leap"), [(2024, True), …])
      def test_leap_years(year, leap): …
    clojure: |
      (are [year leap] (= leap …)
        2024 true
        1900 false …)
    scala: |
      val years = Table(("year", "leap"), (2024, true), …)
      forAll(years): (year, leap) => …
    go: |
      for _, tt := range tests {
        t.Run(…, func(t *testing.T) { … })
      }
