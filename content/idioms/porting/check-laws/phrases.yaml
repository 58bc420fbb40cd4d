- id: law
  code:
    python: |
      from hypothesis import given
      @given(cents, cents)
      def laws(a, b):
          assert combine(a, b) == combine(b, a)
    rust: |
      proptest!(|(a in -MAX..=MAX, b in -MAX..=MAX)| {
          prop_assert_eq!(combine(a, b), combine(b, a)); …
      });
    typescript: fc.assert(fc.property(cents, cents, (a, b) => { … }) …
