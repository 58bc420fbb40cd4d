- id: return
  label: Return them
  code:
    python: return min(a, b), max(a, b)
    clojure: |
      [(min a b) (max a b)]
    scala: (a.min(b), a.max(b))
    go: |
      func ordered(a, b int) (low, high int) {
        return min(a, b), max(a, b)
      }
    java: return new Bounds(Math.min(a, b), Math.max(a, b));
    typescript: return [Math.min(a, b), Math.max(a, b)];
    rust: (a.min(b), a.max(b))
    ruby: |
      a <= b ? [a, b] : [b, a]
    common-lisp: (values (min a b) (max a b))

- id: receive
  label: Receive them
  code:
    python: low, high = ordered(17, 5)
    clojure: (let [[low high] (ordered 17 5)] …)
    scala: val (low, high) = ordered(17, 5)
    go: low, high := ordered(17, 5)
    java: |
      var bounds = ordered(17, 5);
      … bounds.low() …
    typescript: const [low, high] = ordered(17, 5);
    rust: let (low, high) = ordered(17, 5);
    ruby: low, high = ordered(17, 5)
