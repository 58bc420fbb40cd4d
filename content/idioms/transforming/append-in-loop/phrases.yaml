- id: collect
  holes: { lines: 'list[str]' }
  code:
    python: |
      items = []
      for line in lines:
          if not line.startswith("#"):
              items.append(line.strip())
      => items
    clojure: |
      (require '[clojure.string :as str])
      (->> lines (remove #(str/starts-with? % "#")) (map str/trim))
    scala: lines.filterNot(_.startsWith("#")).map(_.strip)
    go: |
      import "strings"
      var items []string
      for _, line := range lines {
        if !strings.HasPrefix(line, "#") {
          items = append(items, strings.TrimSpace(line))
        }
      }
      => items
    java: |
      lines.stream()
          .filter(line -> !line.startsWith("#"))
          .map(String::strip)
          .toList()
    typescript: |
      lines
        .filter((line) => !line.startsWith("#"))
        .map((line) => line.trim())
    rust: |
      lines.iter()
          .filter(|line| !line.starts_with('#'))
          .map(|line| line.trim())
          .collect::<Vec<_>>()
    ruby: lines.reject { it.start_with?("#") }.map(&:strip)
  differs:
    - { in: [clojure, scala], cause: whitespace, when: a line starts or ends with a non-breaking space }
    - { in: [java], cause: whitespace, when: a line starts or ends with a non-breaking space }
