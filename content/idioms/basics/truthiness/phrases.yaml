- id: has-items
  label: A collection has items
  code:
    python: |
      if cart: …
    clojure: (when (seq cart) …)
    scala: if cart.nonEmpty then …
    go: if len(cart) > 0 { … }

- id: empty
  label: A collection is empty
  holes: { xs: ['list[int]', 'map[str, int]', 'set[int]'] }
  code:
    python: not xs
    clojure: (empty? xs)
    scala: xs.isEmpty
    go: len(xs) == 0

- id: empty-text
  label: Text is empty
  holes: { text: str }
  code:
    python: not text
    clojure: (empty? text)
    scala: text.isEmpty
    go: text == ""

- id: zero
  label: A number is zero
  holes: { n: [int, float] }
  code:
    python: not n
    clojure: (zero? n)
    scala: n == 0
    go: n == 0
