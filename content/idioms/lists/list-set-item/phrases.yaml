- id: set
  label: Replace it
  holes: { xs: 'vector[int]', i: int, x: int }
  usize: [i]
  code:
    python: |
      xs[i] = x
      => xs
    clojure: (assoc xs i x)
    scala: xs.updated(i, x)
    go: |
      xs[i] = x
      => xs
    java: |
      xs.set(i, x);
      => xs
    typescript: |
      xs[i] = x;
      => xs
    rust: |
      xs[i] = x;
      => xs
    ruby: scores[1] = 8
    common-lisp: (setf (aref scores 1) 8)
  differs:
    - { in: clojure, cause: out-of-range, holes: [xs, i], when: i is negative or equals the length }
    - { in: [scala, go], cause: out-of-range, holes: i, when: i is negative }
    - { in: java, cause: out-of-range, holes: [i], when: i is negative }
    - { in: typescript, cause: out-of-range, holes: [xs, i], when: i is negative or past the last item }

- id: increment
  label: Add one to it
  holes: { xs: 'vector[int]', i: int }
  usize: [i]
  code:
    python: |
      xs[i] += 1
      => xs
    clojure: (update xs i inc)
    scala: xs.updated(i, xs(i) + 1)
    go: |
      xs[i]++
      => xs
    java: |
      xs.set(i, xs.get(i) + 1);
      => xs
    typescript: |
      xs[i] += 1;
      => xs
    rust: |
      xs[i] += 1;
      => xs
    ruby: scores[2] += 1
  differs:
    - { in: [clojure, scala, go], cause: out-of-range, holes: i, when: i is negative }
    - { in: java, cause: out-of-range, holes: [i], when: i is negative }
    - { in: typescript, cause: out-of-range, holes: [xs, i], when: i is negative or past the last item }
