- id: both
  label: Both ends
  holes: { text: str, unwanted: str }
  like: { text: ['*_note_*', '(a), ', '--x--', 😀 ok 👍], unwanted: ['*_', '(), ', '-', ' 😀'] }
  code:
    python: text.strip(unwanted)
    clojure: |
      (require '[clojure.string :as str])
      (let [trim-end #(drop-while (set unwanted) (reverse %))]
        (str/join (trim-end (trim-end text))))
    scala: |
      val drop = unwanted.toSet
      text.dropWhile(drop).reverse.dropWhile(drop).reverse
    go: |
      import "strings"
      strings.Trim(text, unwanted)
  differs:
    - { in: [clojure, scala], cause: utf16-units, holes: unwanted, when: one emoji is unwanted and another is at the edge }

- id: right
  label: The end only
  holes: { text: str }
  like: { text: ['docs/api//', '/', 'a/b', 'https://example.org/', "docs/\n"] }
  code:
    python: text.rstrip("/")
    clojure: |
      (require '[clojure.string :as str])
      (str/replace text #"/+\z" "")
    scala: text.replaceAll("/+\\z", "")
    go: |
      import "strings"
      strings.TrimRight(text, "/")

- id: left
  label: The start only
  holes: { text: str }
  code:
    python: text.lstrip("0")
    clojure: |
      (require '[clojure.string :as str])
      (str/replace text #"^0+" "")
    scala: text.dropWhile(_ == '0')
    go: |
      import "strings"
      strings.TrimLeft(text, "0")
