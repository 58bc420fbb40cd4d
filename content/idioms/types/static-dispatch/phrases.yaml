- id: list-of
  code:
    python: |
      def total(shapes: Sequence[Shape]) -> int: …
    go: func total[S Shape](shapes []S) (sum int) { … }
    java: int total(List<? extends Shape> shapes) { … }
    typescript: |
      function total(shapes: readonly Shape[]): number { … }
    rust: |
      fn total(shapes: &[impl Shape]) -> u32 { … }
