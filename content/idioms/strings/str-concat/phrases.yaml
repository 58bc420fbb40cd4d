- id: texts
  label: Two strings
  holes: { a: str, b: str }
  code:
    python: a + b
    clojure: (str a b)
    scala: a + b
    go: a + b
    java: a + b
    typescript: a + b
    rust: format!("{a}{b}")
    ruby: stem + "-"
    common-lisp: (concatenate 'string stem "-" …)
    elixir: stem <> "-"

- id: number
  label: A string and a number
  holes: { text: str, n: int }
  code:
    python: text + str(n)
    clojure: (str text n)
    scala: text + n
    go: |
      import "strconv"
      text + strconv.Itoa(n)
    java: text + n
    typescript: text + n
    rust: format!("{text}{n}")
    ruby: |
      … + page.to_s
