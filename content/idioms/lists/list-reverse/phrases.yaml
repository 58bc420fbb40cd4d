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
    java: new ArrayList<>(xs.reversed())
    typescript: xs.toReversed()
    rust: xs.iter().rev().copied().collect::<Vec<_>>()
    ruby: laps.reverse
    common-lisp: (reverse laps)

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
    java: |
      Collections.reverse(xs);
      => xs
    typescript: |
      xs.reverse();
      => xs
    rust: |
      xs.reverse();
      => xs

- id: loop
  label: Loop backwards
  code:
    python: 'for lap in reversed(laps): …'
    clojure: (doseq [lap (rseq laps)] …)
    scala: for lap <- laps.reverseIterator do …
    go: for _, lap := range slices.Backward(laps) { … }
    java: |
      for (var lap : laps.reversed()) { … }
    typescript: for (const lap of laps.toReversed()) …
    rust: for lap in laps.iter().rev() { … }
    ruby: laps.reverse_each { |lap| … }
