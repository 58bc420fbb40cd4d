- id: first
  label: At the first
  holes: { text: str }
  code:
    python: |
      key, _, value = text.partition("=")
      => key, value
    clojure: |
      (require '[clojure.string :as str])
      (let [[k v] (str/split text #"=" 2)]
        [k (or v "")])
    scala: |
      text match
        case s"$key=$value" => (key, value)
        case key            => (key, "")
    go: |
      import "strings"
      key, value, _ := strings.Cut(text, "=")
      => key, value

- id: last
  label: At the last
  holes: { text: str }
  code:
    python: |
      before, _, after = text.rpartition(":")
      => before, after
    clojure: |
      (require '[clojure.string :as str])
      (if-let [i (str/last-index-of text ":")]
        [(subs text 0 i) (subs text (inc i))]
        ["" text])
    scala: |
      val i = text.lastIndexOf(':')
      (text.take(i), text.drop(i + 1))
    go: |
      import "strings"
      i := strings.LastIndex(text, ":")
      before, after := text[:max(0, i)], text[i+1:]
      => before, after
