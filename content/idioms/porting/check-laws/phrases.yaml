- id: law
  code:
    python: |
      from hypothesis import given
      @given(cents, cents)
      def laws(a, b):
          assert combine(a, b) == combine(b, a)
