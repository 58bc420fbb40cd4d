- id: lazy
  holes: { text: str }
  like: { text: ['<b>bold</b>', 'a <i>b</i> <br>', '<>x>', "<a\rb>", no tags] }
  code:
    python: |
      import re
      re.findall(r"<.+?>", text)
    clojure: |
      (vec (re-seq #"<.+?>" text))
    scala: |
      "<.+?>".r.findAllIn(text).toList
    go: |
      import "regexp"
      regexp.MustCompile(`<.+?>`).FindAllString(text, -1)
    java: |
      Pattern.compile("<.+?>").matcher(text).results()
          .map(MatchResult::group).toList()
    typescript: text.match(/<.+?>/g) ?? []
    rust: |
      use regex::Regex;
      Regex::new("<.+?>")?
          .find_iter(text).map(|m| m.as_str()).collect::<Vec<_>>()
    ruby: html.scan(/<.+?>/)
  differs:
    - { in: [clojure, scala, java, typescript], cause: line-breaks, when: the dot meets \r or U+2028 }
  exact:
    clojure: |
      (vec (re-seq #"(?d)<.+?>" text))
    scala: |
      "(?d)<.+?>".r.findAllIn(text).toList
    java: |
      Pattern.compile("(?d)<.+?>").matcher(text).results()
          .map(MatchResult::group).toList()
    typescript: text.match(/<[^\n]+?>/g) ?? []
