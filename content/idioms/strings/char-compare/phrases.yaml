- id: first
  label: The first
  holes: { line: str }
  code:
    python: line[0] == "#"
    clojure: (= (first line) \#)
    scala: line.head == '#'
    go: line[0] == '#'
    java: line.charAt(0) == '#'
    typescript: line[0] === "#"
    rust: line.starts_with('#')
    ruby: line[0] == "#"
  differs:
    - { in: [clojure, typescript, rust], cause: quiet-failure, when: the line is empty }

- id: last
  label: The last
  holes: { line: str }
  code:
    python: line[-1] == "!"
    clojure: (= (last line) \!)
    scala: line.last == '!'
    go: line[len(line)-1] == '!'
    java: line.charAt(line.length() - 1) == '!'
    typescript: line.at(-1) === "!"
    rust: line.ends_with('!')
    ruby: line[-1] == "!"
  differs:
    - { in: [clojure, typescript, rust], cause: quiet-failure, when: the line is empty }
