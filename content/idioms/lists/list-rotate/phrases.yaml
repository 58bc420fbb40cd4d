- id: left
  holes: { xs: 'vector[int]', n: int }
  code:
    python: |
      k = n % len(xs)
      rotated = xs[k:] + xs[:k]
      => rotated
    clojure: |
      (let [[front back] (split-at (mod n (count xs)) xs)]
        (concat back front))
    scala: |
      val (front, back) = xs.splitAt(Math.floorMod(n, xs.length))
      back ++ front
    go: |
      import "slices"
      k := n % len(xs)
      rotated := slices.Concat(xs[k:], xs[:k])
      => rotated
  differs:
    - { in: go, cause: truncating-division, holes: n, when: n is negative }
  exact:
    go: |
      import "slices"
      k := (n%len(xs) + len(xs)) % len(xs)
      rotated := slices.Concat(xs[k:], xs[:k])
      => rotated
