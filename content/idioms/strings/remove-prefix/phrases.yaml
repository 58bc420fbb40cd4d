- id: prefix
  label: A prefix
  holes: { text: str, prefix: str }
  code:
    python: text.removeprefix(prefix)
    clojure: |
      (require '[clojure.string :as str])
      (cond-> text
        (str/starts-with? text prefix) (subs (count prefix)))
    scala: text.stripPrefix(prefix)
    go: |
      import "strings"
      strings.TrimPrefix(text, prefix)
    java: |
      text.startsWith(prefix) ? text.substring(prefix.length()) : text
    typescript: |
      text.startsWith(prefix) ? text.slice(prefix.length) : text
    rust: text.strip_prefix(prefix).unwrap_or(text)
    ruby: name.delete_prefix("test_")

- id: suffix
  label: A suffix
  holes: { text: str, suffix: str }
  code:
    python: text.removesuffix(suffix)
    clojure: |
      (require '[clojure.string :as str])
      (if (str/ends-with? text suffix)
        (subs text 0 (- (count text) (count suffix)))
        text)
    scala: text.stripSuffix(suffix)
    go: |
      import "strings"
      strings.TrimSuffix(text, suffix)
    java: |
      text.endsWith(suffix)
          ? text.substring(0, text.length() - suffix.length())
          : text
    typescript: |
      text.endsWith(suffix)
        ? text.slice(0, text.length - suffix.length)
        : text
    rust: text.strip_suffix(suffix).unwrap_or(text)
    ruby: |
      ….delete_suffix(".txt")
