- id: swap
  label: Swap characters
  holes: { text: str }
  code:
    python: text.translate(str.maketrans(",.", ".,"))
    clojure: |
      (require '[clojure.string :as str])
      (str/escape text {\, ".", \. ","})
    scala: |
      val table = Map(',' -> '.', '.' -> ',')
      text.map(c => table.getOrElse(c, c))
    go: |
      import "strings"
      strings.NewReplacer(",", ".", ".", ",").Replace(text)
    java: |
      Pattern.compile("[,.]").matcher(text)
          .replaceAll(m -> m.group().equals(",") ? "." : ",")
    typescript: |
      text.replace(/[,.]/g, (c) => (c === "," ? "." : ","))
    rust: |
      text.chars()
          .map(|c| match c { ',' => '.', '.' => ',', _ => c })
          .collect::<String>()
    ruby: |
      "$1,234.50".tr(",.", ".,")

- id: delete
  label: Delete characters
  holes: { text: str, unwanted: str }
  code:
    python: text.translate(str.maketrans("", "", unwanted))
    clojure: |
      (require '[clojure.string :as str])
      (str/join (remove (set unwanted) text))
    scala: text.filterNot(unwanted.contains(_))
    go: |
      import "strings"
      strings.Map(func(r rune) rune {
        if strings.ContainsRune(unwanted, r) { return -1 }
        return r
      }, text)
    java: |
      text.codePoints().filter(c -> unwanted.indexOf(c) < 0)
          .mapToObj(Character::toString).collect(Collectors.joining())
    typescript: |
      [...text].filter((c) => !unwanted.includes(c)).join("")
    rust: text.replace(|c| unwanted.contains(c), "")
    ruby: |
      ….delete("$")
  differs:
    - { in: [clojure, scala], cause: utf16-units, holes: unwanted, when: one emoji is unwanted and the text has another }
