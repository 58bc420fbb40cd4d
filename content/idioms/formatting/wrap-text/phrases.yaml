- id: fill
  holes: { text: str, width: int(20..80) }
  like: { text: [The night train to Vienna leaves from platform nine, "one\ntwo", a well-known and long-standing rule of thumb, "Café au lait, s'il vous plaît, et un croissant", to be or not to be that is the question we ask] }
  usize: [width]
  code:
    python: |
      import textwrap
      textwrap.fill(text, width)
    clojure: |
      (require '[clojure.string :as str])
      (let [line (str "\\S.{0," (dec width) "}(?<=\\S)(?= |$)|\\S+")]
        (->> (str/replace text #"\s" " ")
             (re-seq (re-pattern line))
             (str/join "\n")))
    scala: |
      val lines = raw"\S+".r.findAllIn(text).foldLeft(Vector[String]()):
        case (done :+ line, word) if line.length + word.length < width =>
          done :+ s"$line $word"
        case (done, word) => done :+ word
      lines.mkString("\n")
    go: |
      import "strings"
      import "unicode/utf8"
      wrapped, used := "", 0
      for word := range strings.FieldsSeq(text) {
        n, gap := utf8.RuneCountInString(word), " "
        if used+n > width { gap, used = "\n", 0 }
        if wrapped == "" { gap = "" }
        wrapped, used = wrapped+gap+word, used+n+1
      }
      => wrapped
    java: |
      Pattern.compile("\\S.{0," + (width - 1) + "}(?<=\\S)(?!\\S)|\\S+")
          .matcher(text.replaceAll("\\s+", " ")).results()
          .map(MatchResult::group).collect(Collectors.joining("\n"))
    typescript: |
      text.replace(/\s+/g, " ")
        .match(RegExp(`\\S.{0,${width - 1}}(?<=\\S)(?!\\S)|\\S+`, "gu"))
        ?.join("\n") ?? ""
    rust: |
      text.split_whitespace().fold(String::new(), |out, word| {
          let line = out.rsplit('\n').next().unwrap_or("");
          match line.chars().count() {
              0 => out + word,
              n if n + word.chars().count() < width => out + " " + word,
              _ => out + "\n" + word,
          }
      })
    ruby: text.scan(/\S.{0,19}(?<=\S)(?!\S)|\S+/)
  differs:
    - { in: [clojure, scala, go, java, typescript, rust], cause: whitespace, holes: text }
    - { in: [clojure, scala, go, java, typescript, rust], cause: word-breaks, holes: text, when: 'a word is too long or has a hyphen, or there are tabs, extra or leading spaces' }
    - { in: scala, cause: utf16-units, holes: text }
