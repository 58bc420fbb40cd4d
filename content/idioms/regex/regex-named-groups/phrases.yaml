- id: by-name
  holes: { text: str }
  like: { text: [ssh ada@example.org, bo@home, zoë@mail, no address] }
  code:
    python: |
      import re
      match = re.search(r"(?P<user>\w+)@", text)
      user = match and match["user"]
      => user
    clojure: |
      (let [m (re-matcher #"(?<user>\w+)@" text)]
        (when (re-find m)
          (.group m "user")))
    scala: raw"(?<user>\w+)@".r.findFirstMatchIn(text).map(_.group("user"))
    go: |
      import "regexp"
      re := regexp.MustCompile(`(?P<user>\w+)@`)
      m := re.FindStringSubmatch(text)
      user, ok := "", m != nil
      if ok { user = m[re.SubexpIndex("user")] }
      => user, ok
  differs:
    - { in: [clojure, scala, go], cause: ascii-classes, when: the name has a letter or digit outside ASCII }
