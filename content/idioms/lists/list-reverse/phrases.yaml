- id: copy
  label: As a new list
  holes: { xs: 'vector[int]' }
  code:
    python: xs[::-1]
    clojure: (reverse xs)
    scala: xs.reverse
    go: |
      import "slices"
      flipped := slices.Clone(xs)
      slices.Reverse(flipped)
      => flipped

- id: in-place
  label: In place
  holes: { xs: 'vector[int]' }
  code:
    python: |
      xs.reverse()
      => xs
    clojure: (vec (reverse xs))
    scala: xs.reverse
    go: |
      import "slices"
      slices.Reverse(xs)
      => xs

- id: loop
  label: Loop backwards
  code:
    python: 'for lap in reversed(laps): …'
    clojure: (doseq [lap (rseq laps)] …)
    scala: for lap <- laps.reverseIterator do …
    go: for _, lap := range slices.Backward(laps) { … }
