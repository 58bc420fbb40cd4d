- id: by-value
  code:
    python: |
      def right(p):
          return Point(p.x + 1, p.y)
    go: |
      func right(p Point) Point {
      	p.X++
      	return p
      }
