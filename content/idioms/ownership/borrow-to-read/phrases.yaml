- id: read
  code:
    python: |
      def count_over(readings, limit): …
    go: func countOver(readings []int, limit int) int { … }
