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
    java: |
      @ParameterizedTest
      @CsvSource({"2024, true", …})
      void leapYears(int year, boolean leap) { … }
    rust: |
      let cases = [(2024, true), …];
      for (year, leap) in cases {
          assert_eq!(is_leap(year), leap, "year {year}");
      }
    typescript: |
      for (const { year, leap } of cases) {
        it(`year ${year}`, () => assert.equal(isLeap(year), leap));
      }
    ruby: |
      { 2024 => true, … }.each do |year, leap|
        define_method("test_year_#{year}") do … end
      end
