- id: list-of
  code:
    python: |
      def total(shapes: Sequence[Shape]) -> int: …
    go: func total[S Shape](shapes []S) (sum int) { … }
