- id: with-group
  label: With a group
  holes: { text: str }
  like: { text: ['margin: 10 24', width 640, no digits] }
  code:
    python: |
      import re
      re.sub(r"(\d+)", r"\1px", text)
    clojure: |
      (require '[clojure.string :as str])
      (str/replace text #"(\d+)" "$1px")
    scala: text.replaceAll(raw"(\d+)", "$1px")
    go: |
      import "regexp"
      regexp.MustCompile(`(\d+)`).ReplaceAllString(text, "${1}px")
    java: text.replaceAll("(\\d+)", "$1px")
    typescript: text.replace(/(\d+)/g, "$1px")
    rust: |
      use regex::Regex;
      Regex::new(r"(\d+)")?.replace_all(text, "${1}px")
    ruby: |
      "margin: 10 24".gsub(/(\d+)/, '\1px')
  differs:
    - { in: [clojure, scala, go, java, typescript], cause: ascii-classes, when: the text has a digit from another script }
  exact:
    typescript: text.replace(/(\p{Nd}+)/gu, "$1px")

- id: any-pattern
  label: With both held in variables
  holes:
    pattern: |-
      '\s+' | '[^a-z]+' | '\d' | '(?<=[a-z])[A-Z]' | '(?x)[a ]'
    replacement: str
    text: str
  like: { replacement: ['-', _, ' ', '', N, $5, 'a\b'] }
  code:
    python: |
      import re
      re.sub(pattern, replacement, text)
    clojure: |
      (require '[clojure.string :as str])
      (str/replace text (re-pattern pattern) replacement)
    scala: text.replaceAll(pattern, replacement)
    go: |
      import "regexp"
      regexp.MustCompile(pattern).ReplaceAllString(text, replacement)
    java: text.replaceAll(pattern, replacement)
    typescript: text.replace(new RegExp(pattern, "gu"), replacement)
    rust: |
      use regex::Regex;
      Regex::new(pattern)?.replace_all(text, replacement)
  differs:
    - { in: typescript, cause: ascii-classes, holes: text, when: '\d or \w meets a digit or letter outside ASCII' }
    - { in: [clojure, scala, go, java, typescript, rust], cause: text-as-pattern, holes: replacement, when: the replacement has a $ or a backslash }
    - { in: [clojure, scala, java, rust], cause: regex-dialect, holes: pattern, when: the pattern has (?x) and a space inside a class }
    - { in: go, cause: missing-regex-features, holes: pattern, when: the pattern has lookaround or (?x) }
    - { in: [clojure, scala, go, java], cause: whitespace, holes: text, when: '\s or \S meets a space outside ASCII, such as a non-breaking one' }
    - { in: [clojure, scala, go, java], cause: ascii-classes, holes: text, when: '\d or \w meets a digit or letter outside ASCII' }
    - { in: [typescript], cause: missing-regex-features, holes: [pattern], when: 'the pattern has (?x)' }
    - { in: [rust], cause: missing-regex-features, holes: [pattern], when: 'the pattern has lookaround' }

- id: first
  label: Only the first match
  holes: { text: str }
  code:
    python: |
      import re
      re.sub(r"[0-9]+", "N", text, count=1)
    clojure: |
      (require '[clojure.string :as str])
      (str/replace-first text #"[0-9]+" "N")
    scala: text.replaceFirst("[0-9]+", "N")
    go: |
      import "regexp"
      result := text
      at := regexp.MustCompile(`[0-9]+`).FindStringIndex(text)
      if at != nil { result = text[:at[0]] + "N" + text[at[1]:] }
      => result
    java: text.replaceFirst("[0-9]+", "N")
    typescript: text.replace(/[0-9]+/, "N")
    rust: |
      use regex::Regex;
      Regex::new("[0-9]+")?.replace(text, "N")
