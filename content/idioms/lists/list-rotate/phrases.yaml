- id: left
  holes: { xs: 'vector[int]', n: int }
  usize: [n]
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
    java: |
      var rotated = new ArrayList<>(xs);
      Collections.rotate(rotated, -n);
      => rotated
    typescript: |
      const k = n % xs.length;
      const rotated = [...xs.slice(k), ...xs.slice(0, k)];
      => rotated
    rust: |
      let mut rotated = xs.clone();
      rotated.rotate_left(n % xs.len());
      => rotated
    ruby: rota.rotate(5)
  differs:
    - { in: go, cause: truncating-division, holes: n, when: n is negative }
    - { in: [java, typescript], cause: empty-input, holes: [xs], when: the list is empty }
  exact:
    go: |
      import "slices"
      k := (n%len(xs) + len(xs)) % len(xs)
      rotated := slices.Concat(xs[k:], xs[:k])
      => rotated
