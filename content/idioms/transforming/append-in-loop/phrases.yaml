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
  differs:
    - { in: [clojure, scala], cause: whitespace, when: a line starts or ends with a non-breaking space }
