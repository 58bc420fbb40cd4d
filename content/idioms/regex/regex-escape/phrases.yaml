- id: escape
  holes: { text: str, word: str }
  like: { text: ['v1.5 or v125: a+b (net)', 'a+b or aab, 1.5 (net) 😀'], word: ['.', +, a+b, (net), ' (', ''] }
  code:
    python: |
      import re
      re.findall(re.escape(word), text)
    clojure: |
      (import 'java.util.regex.Pattern)
      (re-seq (re-pattern (Pattern/quote word)) text)
    scala: |
      import scala.util.matching.Regex
      Regex.quote(word).r.findAllIn(text).toList
    go: |
      import "regexp"
      regexp.MustCompile(regexp.QuoteMeta(word)).FindAllString(text, -1)
    java: |
      Pattern.compile(Pattern.quote(word)).matcher(text).results()
          .map(MatchResult::group).toList()
    typescript: text.match(new RegExp(RegExp.escape(word), "gu")) ?? []
    rust: |
      use regex::Regex;
      Regex::new(&regex::escape(word))?
          .find_iter(text).map(|m| m.as_str()).collect::<Vec<_>>()
    ruby: |
      /v#{Regexp.escape(version)}/
  differs:
    - { in: clojure, cause: nil-for-empty, when: nothing matches }
    - { in: [clojure, scala, java], cause: empty-separator, holes: word, when: word is empty and the text has an emoji }
