- id: texts
  label: Two strings
  holes: { a: str, b: str }
  code:
    python: a + b
    clojure: (str a b)
    scala: a + b
    go: a + b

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
