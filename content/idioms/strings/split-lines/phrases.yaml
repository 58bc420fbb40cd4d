- id: lines
  label: Without their endings
  holes: { text: str }
  like: { text: ["milk\neggs", "one\ntwo\nthree\n", "milk\r\neggs\r\n", "title\n\nbody", "a\nb\n\n", one line] }
  code:
    python: text.splitlines()
    clojure: |
      (require '[clojure.string :as str])
      (str/split-lines text)
    scala: text.linesIterator.toList
    go: |
      import "strings"
      var lines []string
      for line := range strings.Lines(text) {
        lines = append(lines, strings.TrimRight(line, "\r\n"))
      }
      => lines
    java: text.lines().toList()
    typescript: |
      const lines = text.split(/\r?\n/);
      if (lines.at(-1) === "") lines.pop();
      => lines
    rust: text.lines().collect::<Vec<_>>()
    ruby: |
      text.lines(chomp: true)
  differs:
    - { in: [clojure, go, typescript, rust], cause: line-breaks, when: 'the text has a lone \r, a form feed or U+2028' }
    - { in: [scala, java], cause: line-breaks, when: the text has a form feed or U+2028 }
    - { in: clojure, cause: empty-fields, when: the text is empty or ends with an empty line }
  exact:
    clojure: |
      (require '[clojure.string :as str])
      (let [lines (str/split text #"\R|[\x1c-\x1e]" -1)]
        (cond-> lines (= "" (peek lines)) pop))
    scala: |
      val lines = text.split(raw"\R|[\x1c-\x1e]", -1).toList
      if lines.last.isEmpty then lines.init else lines
    go: |
      import "regexp"
      ending := `\r\n|[\n\v\f\r\x1c-\x1e\x85\x{2028}\x{2029}]`
      lines := regexp.MustCompile(ending).Split(text, -1)
      if last := len(lines) - 1; lines[last] == "" {
        lines = lines[:last]
      }
      => lines

- id: keep-ends
  label: With their endings
  holes: { text: str }
  like: { text: ["milk\neggs", "one\ntwo\nthree\n", "milk\r\neggs\r\n", "title\n\nbody", "a\nb\n\n", one line] }
  code:
    python: text.splitlines(True)
    clojure: |
      (re-seq #"[^\n]*\n|[^\n]+" text)
    scala: text.linesWithSeparators.toList
    go: |
      import "slices"
      import "strings"
      slices.Collect(strings.Lines(text))
    java: |
      Pattern.compile(".*\\R|.+").matcher(text).results()
          .map(MatchResult::group).toList()
    typescript: text.match(/[^\n]*\n|[^\n]+/g) ?? []
    rust: text.split_inclusive('\n').collect::<Vec<_>>()
  differs:
    - { in: [clojure, go, typescript, rust], cause: line-breaks, when: 'the text has a lone \r, a form feed or U+2028' }
    - { in: scala, cause: line-breaks, when: the text has a form feed or U+2028 }
    - { in: clojure, cause: nil-for-empty, when: the text is empty }
    - { in: [java], cause: line-breaks, when: 'the text has a form feed' }
