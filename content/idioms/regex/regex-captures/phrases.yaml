- id: two-numbers
  holes: { text: str }
  like: { text: ['3-1', '10-12', '102-98', '0-0', postponed, '4000000000-1'] }
  code:
    python: |
      import re
      match = re.fullmatch(r"(\d+)-(\d+)", text)
      score = match and (int(match[1]), int(match[2]))
      => score
    clojure: |
      (when-let [[_ home away] (re-matches #"(\d+)-(\d+)" text)]
        [(parse-long home) (parse-long away)])
    scala: |
      val Score = raw"(\d+)-(\d+)".r
      text match
        case Score(home, away) => Some((home.toInt, away.toInt))
        case _                 => None
    go: |
      import "regexp"
      import "strconv"
      m := regexp.MustCompile(`^(\d+)-(\d+)$`).FindStringSubmatch(text)
      home, away, ok := 0, 0, m != nil
      if ok {
        home, _ = strconv.Atoi(m[1])
        away, _ = strconv.Atoi(m[2])
      }
      => home, away, ok
    java: |
      var m = Pattern.compile("(\\d+)-(\\d+)").matcher(text);
      var score = m.matches()
          ? List.of(Long.valueOf(m.group(1)), Long.valueOf(m.group(2)))
          : null;
      => score
    typescript: |
      /^(\d+)-(\d+)$/.exec(text)?.slice(1).map(Number)
    rust: |
      use regex::Regex;
      Regex::new(r"^(\d+)-(\d+)$")?.captures(text).and_then(|c| {
          Some((c[1].parse::<i64>().ok()?, c[2].parse::<i64>().ok()?))
      })
    ruby: |
      match = /\A(\d+)-(\d+)\z/.match(text) or return
      home, away = match.captures
  differs:
    - { in: [clojure, scala, go, java, typescript, rust], cause: ascii-classes, when: the text has a digit from another script }
    - { in: scala, cause: integer-overflow, when: a number does not fit in 32 bits }
