- id: text
  label: Empty text
  holes: { text: str, default: str }
  rename: { go: { default: fallback } }
  code:
    python: text or default
    clojure: (or (not-empty text) default)
    scala: if text.isEmpty then default else text
    go: |
      import "cmp"
      cmp.Or(text, fallback)

- id: optional-text
  label: Text that is empty or missing
  holes: { text: 'str?', default: str }
  rename: { go: { default: fallback } }
  code:
    python: text or default
    clojure: (or (not-empty text) default)
    scala: text.filter(_.nonEmpty).getOrElse(default)
    go: |
      value := fallback
      if text != nil && *text != "" { value = *text }
      => value

- id: number
  label: Zero
  holes: { n: int, default: int }
  rename: { go: { default: fallback } }
  code:
    python: n or default
    clojure: (if (zero? n) default n)
    scala: if n == 0 then default else n
    go: |
      import "cmp"
      cmp.Or(n, fallback)

- id: list
  label: An empty list
  holes: { xs: 'list[int]', default: 'list[int]' }
  rename: { go: { default: fallback } }
  code:
    python: xs or default
    clojure: (or (not-empty xs) default)
    scala: if xs.isEmpty then default else xs
    go: |
      items := xs
      if len(items) == 0 { items = fallback }
      => items
