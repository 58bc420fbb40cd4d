- id: all
  holes: { text: str, old: str, replacement: str }
  like: { replacement: [new, '-', ' ', '', $5, $$, $&] }
  code:
    python: text.replace(old, replacement)
    clojure: |
      (require '[clojure.string :as str])
      (str/replace text old replacement)
    scala: text.replace(old, replacement)
    go: |
      import "strings"
      strings.ReplaceAll(text, old, replacement)
    java: text.replace(old, replacement)
    typescript: text.replaceAll(old, replacement)
    rust: text.replace(old, replacement)
    ruby: offer.gsub("PRICE", "$5")
    elixir: String.replace(offer, "PRICE", "$5")
  differs:
    - { in: [clojure, scala], cause: empty-separator, holes: old, when: old is empty and the text has an emoji }
    - { in: [java], cause: empty-separator, holes: [old], when: 'old is empty and the text has an emoji' }
    - { in: [typescript], cause: empty-separator, holes: [old], when: 'old is empty, and the text has an emoji or the replacement has $$, $& or $''', stays: true }
    - { in: [typescript], cause: text-as-pattern, holes: [replacement], when: 'the replacement has $$, $& or $''' }
  exact:
    typescript: text.replaceAll(old, () => replacement)
