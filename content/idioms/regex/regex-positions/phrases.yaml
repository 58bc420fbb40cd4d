- id: spans
  holes: { text: str }
  like: { text: ['gate 12, seat 7', room 101, café 3, no digits] }
  code:
    python: |
      import re
      [m.span() for m in re.finditer(r"[0-9]+", text)]
    clojure: |
      (let [m (re-matcher #"[0-9]+" text)]
        (loop [spans []]
          (if (.find m)
            (recur (conj spans [(.start m) (.end m)]))
            spans)))
    scala: |
      "[0-9]+".r.findAllMatchIn(text).map(m => (m.start, m.end)).toList
    go: |
      import "regexp"
      regexp.MustCompile(`[0-9]+`).FindAllStringIndex(text, -1)
    java: |
      Pattern.compile("[0-9]+").matcher(text).results()
          .map(m -> List.of(m.start(), m.end())).toList()
    typescript: Array.from(text.matchAll(/[0-9]+/dg), (m) => m.indices?.[0])
    rust: |
      use regex::Regex;
      Regex::new("[0-9]+")?
          .find_iter(text).map(|m| (m.start(), m.end()))
          .collect::<Vec<_>>()
    ruby: |
      ….scan(/\d+/) do |number|
        start, stop = Regexp.last_match.offset(0)
  differs:
    - { in: [clojure, scala, java, typescript], cause: utf16-units, when: an emoji comes before a match }
    - { in: [go, rust], cause: utf8-bytes, when: a character outside ASCII comes before a match }
