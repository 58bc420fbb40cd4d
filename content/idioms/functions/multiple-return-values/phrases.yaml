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

- id: receive
  label: Receive them
  code:
    python: low, high = ordered(17, 5)
    clojure: (let [[low high] (ordered 17 5)] …)
    scala: val (low, high) = ordered(17, 5)
    go: low, high := ordered(17, 5)
