- id: first
  label: The first
  holes: { line: str }
  code:
    python: line[0] == "#"
    clojure: (= (first line) \#)
    scala: line.head == '#'
    go: line[0] == '#'
  differs:
    - { in: clojure, cause: quiet-failure, when: the line is empty }

- id: last
  label: The last
  holes: { line: str }
  code:
    python: line[-1] == "!"
    clojure: (= (last line) \!)
    scala: line.last == '!'
    go: line[len(line)-1] == '!'
  differs:
    - { in: clojure, cause: quiet-failure, when: the line is empty }
