- id: prefix
  label: A prefix
  holes: { text: str, prefix: str }
  code:
    python: text.startswith(prefix)
    clojure: |
      (require '[clojure.string :as str])
      (str/starts-with? text prefix)
    scala: text.startsWith(prefix)
    go: |
      import "strings"
      strings.HasPrefix(text, prefix)

- id: suffix
  label: A suffix
  holes: { text: str, suffix: str }
  code:
    python: text.endswith(suffix)
    clojure: |
      (require '[clojure.string :as str])
      (str/ends-with? text suffix)
    scala: text.endsWith(suffix)
    go: |
      import "strings"
      strings.HasSuffix(text, suffix)

- id: either
  label: Either of two
  holes: { text: str, a: str, b: str }
  code:
    python: text.endswith((a, b))
    clojure: |
      (require '[clojure.string :as str])
      (boolean (some #(str/ends-with? text %) [a b]))
    scala: List(a, b).exists(text.endsWith)
    go: |
      import "strings"
      strings.HasSuffix(text, a) || strings.HasSuffix(text, b)
