- id: add-and-trim
  holes: { xs: 'vector[int]', x: int, n: 'int(0..)' }
  code:
    python: |
      from collections import deque
      recent = deque(xs, maxlen=n)
      recent.append(x)
      => recent
    clojure: (vec (take-last n (conj xs x)))
    scala: (xs :+ x).takeRight(n)
    go: |
      recent := append(xs, x)
      recent = recent[max(0, len(recent)-n):]
      => recent
