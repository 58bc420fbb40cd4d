- id: brackets
  label: Brackets
  holes: { text: str }
  like: { text: ['Help (live) [1965]', 'xs[0]', 'f(a[i])'] }
  code:
    python: |
      import re
      re.sub(r"[()[\]]", "", text)
    clojure: |
      (require '[clojure.string :as str])
      (str/replace text #"[()\[\]]" "")
    scala: text.replaceAll(raw"[()\[\]]", "")
    go: |
      import "regexp"
      regexp.MustCompile(`[()[\]]`).ReplaceAllString(text, "")
    java: text.replaceAll("[()\\[\\]]", "")
    typescript: text.replace(/[()[\]]/g, "")
    rust: |
      use regex::Regex;
      Regex::new(r"[()\[\]]")?.replace_all(text, "")
    ruby: |
      ….gsub(/[()\[\]]/, "")

- id: copied
  label: A class copied as it is
  holes:
    pattern: |-
      '[aeiou]' | '[^a-z]' | '[\[\]]' | '[([]' | '[&&a]' | '[[:digit:]]'
    text: str
  code:
    python: |
      import re
      re.sub(pattern, "", text)
    clojure: |
      (require '[clojure.string :as str])
      (str/replace text (re-pattern pattern) "")
    scala: text.replaceAll(pattern, "")
    go: |
      import "regexp"
      regexp.MustCompile(pattern).ReplaceAllString(text, "")
    java: text.replaceAll(pattern, "")
    typescript: text.replace(new RegExp(pattern, "g"), "")
    rust: |
      use regex::Regex;
      Regex::new(pattern)?.replace_all(text, "")
  differs:
    - { in: [clojure, scala, java, rust], cause: regex-dialect, holes: pattern, when: 'a class holds a bare [ or &&' }
    - { in: go, cause: regex-dialect, holes: pattern, when: 'a class holds a name such as [:digit:]' }
