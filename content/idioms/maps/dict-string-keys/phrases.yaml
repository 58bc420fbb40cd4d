- id: field
  holes: { row: 'map[str, str]' }
  like: { row: [{ name: Ada, city: London }, { name: Grace }, { id: '7', name: Alan, role: admin }] }
  code:
    python: row["name"]
    clojure: (get row "name")
    scala: row("name")
    go: row["name"]
    java: row.get("name")
    typescript: row.get("name")
    rust: |
      &row["name"]
    ruby: row["name"]
  differs:
    - { in: [clojure, go], cause: quiet-failure, when: the field is missing }
    - { in: [java, typescript], cause: quiet-failure, when: the field is missing }
