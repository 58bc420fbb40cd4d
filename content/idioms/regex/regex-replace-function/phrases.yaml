- id: computed
  holes: { text: str }
  like: { text: [max_retry_count, user_id, _private, a__b, plain] }
  code:
    python: |
      import re
      re.sub(r"_([a-z])", lambda m: m[1].upper(), text)
    clojure: |
      (require '[clojure.string :as str])
      (str/replace text #"_([a-z])" (fn [[_ c]] (str/upper-case c)))
    scala: |
      "_([a-z])".r.replaceAllIn(text, _.group(1).toUpperCase)
    go: |
      import "regexp"
      import "strings"
      regexp.MustCompile(`_[a-z]`).ReplaceAllStringFunc(text,
        func(m string) string { return strings.ToUpper(m[1:]) })
