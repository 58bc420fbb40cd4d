- id: one
  label: One item
  holes: { xs: 'vector[int]', i: int }
  usize: [i]
  code:
    python: |
      del xs[i]
      => xs
    clojure: (into (subvec xs 0 i) (subvec xs (inc i)))
    scala: xs.patch(i, Nil, 1)
    go: |
      import "slices"
      xs = slices.Delete(xs, i, i+1)
      => xs
    java: |
      xs.remove(i);
      => xs
    typescript: |
      xs.splice(i, 1);
      => xs
    rust: |
      xs.remove(i);
      => xs
    ruby: tracks.delete_at(1)
  differs:
    - { in: [clojure, go], cause: out-of-range, holes: i, when: i is negative }
    - { in: scala, cause: out-of-range, when: i is negative or past the last item }
    - { in: java, cause: out-of-range, holes: [i], when: i is negative }
    - { in: typescript, cause: out-of-range, when: 'i is outside the list, counting from either end' }

- id: range
  label: A run of items
  holes: { xs: 'vector[int]', start: int, end: int }
  usize: [start, end]
  code:
    python: |
      del xs[start:end]
      => xs
    clojure: (into (subvec xs 0 start) (subvec xs end))
    scala: xs.patch(start, Nil, end - start)
    go: |
      import "slices"
      xs = slices.Delete(xs, start, end)
      => xs
    java: |
      xs.subList(start, end).clear();
      => xs
    typescript: |
      xs.splice(start, end - start);
      => xs
    rust: |
      xs.drain(start..end);
      => xs
    ruby: tracks.slice!(2...4)
  differs:
    - { in: [clojure, go], cause: out-of-range, when: 'a position is negative or past the end, or start is after end' }
    - { in: scala, cause: out-of-range, holes: [start, end], when: a position is negative }
    - { in: java, cause: out-of-range, when: 'a position is negative or past the end, or start is after end' }
    - { in: rust, cause: out-of-range, when: 'a position is past the end, or start is after end' }
    - { in: typescript, cause: out-of-range, holes: [start, end], when: a position is negative }
