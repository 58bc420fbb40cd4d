- id: format
  label: An odd space goes on the right
  holes: { text: str, width: int(0..80) }
  code:
    python: f"{text:^{width}}"
    clojure: |
      (require '[clojure.string :as str])
      (let [gap (- width (count text))
            pad #(str/join (repeat % " "))]
        (str (pad (quot gap 2)) text (pad (- gap (quot gap 2)))))
    scala: (" " * ((width - text.length) / 2) + text).padTo(width, ' ')
    go: |
      import "fmt"
      import "strings"
      import "unicode/utf8"
      gap := max(0, width-utf8.RuneCountInString(text))
      left := strings.Repeat(" ", gap/2)
      line := fmt.Sprintf("%-*s", width, left+text)
      => line
  differs:
    - { in: [clojure, scala], cause: utf16-units, holes: text }

- id: center
  label: It goes on the left if the width is odd
  holes: { text: str, width: int(0..80) }
  code:
    python: text.center(width)
    clojure: |
      (require '[clojure.string :as str])
      (let [gap (- width (count text))
            left (quot (+ gap (mod width 2)) 2)
            pad #(str/join (repeat % " "))]
        (str (pad left) text (pad (- gap left))))
    scala: |
      val left = " " * ((width - text.length + width % 2) / 2)
      (left + text).padTo(width, ' ')
    go: |
      import "fmt"
      import "strings"
      import "unicode/utf8"
      gap := max(0, width-utf8.RuneCountInString(text))
      left := strings.Repeat(" ", (gap+width%2)/2)
      line := fmt.Sprintf("%-*s", width, left+text)
      => line
  differs:
    - { in: [clojure, scala], cause: utf16-units, holes: text }
