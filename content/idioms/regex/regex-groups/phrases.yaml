- id: groups
  label: All the groups
  holes: { text: str }
  like: { text: [photo-640x480.jpg, 1920x1080, 3x4 or 5x6, no size] }
  code:
    python: |
      import re
      match = re.search(r"(\d+)x(\d+)", text)
      size = match and match.groups()
      => size
    clojure: |
      (next (re-find #"(\d+)x(\d+)" text))
    scala: raw"(\d+)x(\d+)".r.findFirstMatchIn(text).map(_.subgroups)
    go: |
      import "regexp"
      m := regexp.MustCompile(`(\d+)x(\d+)`).FindStringSubmatch(text)
      var size []string
      if m != nil { size = m[1:] }
      => size
    java: |
      Pattern.compile("(\\d+)x(\\d+)").matcher(text).results()
          .findFirst().map(m -> List.of(m.group(1), m.group(2)))
    typescript: |
      /(\d+)x(\d+)/.exec(text)?.slice(1)
    rust: |
      use regex::Regex;
      Regex::new(r"(\d+)x(\d+)")?
          .captures(text).map(|c| c.extract::<2>().1)
    ruby: |
      ….match(/(\d+)x(\d+)/) …
      width, height = match.captures
  differs:
    - { in: [clojure, scala, go, java, typescript], cause: ascii-classes, when: the text has a digit from another script }

- id: one
  label: One group
  holes: { text: str }
  like: { text: [page id=42, id=7&id=8, 'id=', no key] }
  code:
    python: |
      import re
      match = re.search(r"id=(\d+)", text)
      found = match and match.group(1)
      => found
    clojure: |
      (second (re-find #"id=(\d+)" text))
    scala: raw"id=(\d+)".r.findFirstMatchIn(text).map(_.group(1))
    go: |
      import "regexp"
      m := regexp.MustCompile(`id=(\d+)`).FindStringSubmatch(text)
      found, ok := "", m != nil
      if ok { found = m[1] }
      => found, ok
    java: |
      var match = Pattern.compile("id=(\\d+)").matcher(text);
      var found = match.find() ? match.group(1) : null;
      => found
    typescript: |
      /id=(\d+)/.exec(text)?.[1]
    rust: |
      use regex::Regex;
      Regex::new(r"id=(\d+)")?.captures(text).map(|c| c[1].to_owned())
  differs:
    - { in: [clojure, scala, go, java, typescript], cause: ascii-classes, when: the text has a digit from another script }
