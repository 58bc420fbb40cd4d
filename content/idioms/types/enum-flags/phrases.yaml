- id: combine
  label: Combine them
  code:
    python: Access.READ | Access.WRITE
    clojure: |
      #{:read :write}
    scala: Set(Access.Read, Access.Write)
    go: |
      const (
      	Read Access = 1 << iota
      	Write …
      ) …
      access := Read | Write
    java: EnumSet.of(Access.READ, Access.WRITE)
    typescript: Access.Read | Access.Write
    rust: READ | WRITE

- id: test
  label: Test for one
  code:
    python: Access.READ in access
    clojure: (contains? access :read)
    scala: access(Access.Read)
    go: access&Read != 0
    java: access.contains(Access.READ)
    typescript: (access & Access.Read) !== 0
    rust: access & READ != 0

- id: remove
  label: Take one out
  code:
    python: access &= ~Access.WRITE
    clojure: (disj … :write)
    scala: Set(…) - Access.Write
    go: access &^= Write
    java: access.remove(Access.WRITE);
    typescript: access &= ~Access.Write;
    rust: access &= !WRITE;
