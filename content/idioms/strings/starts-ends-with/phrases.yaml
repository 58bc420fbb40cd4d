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
    java: text.startsWith(prefix)
    typescript: text.startsWith(prefix)
    rust: text.starts_with(prefix)
    ruby: url.start_with?("http://")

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
    java: text.endsWith(suffix)
    typescript: text.endsWith(suffix)
    rust: text.ends_with(suffix)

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
    java: text.endsWith(a) || text.endsWith(b)
    typescript: text.endsWith(a) || text.endsWith(b)
    rust: text.ends_with(a) || text.ends_with(b)
    ruby: url.end_with?(".png", ".svg")
