- id: all-or-none
  holes: { parts: 'list[str]' }
  like: { parts: [['4', '8'], ['4', x], ['12', '-7', '300'], ['4', ' 8'], ['1_000'], ['3000000000'], ['٣'], ['2025', '3', '9'], ['0'], ['15', '']] }
  code:
    python: |
      try:
          ids = [int(part) for part in parts]
      except ValueError:
          ids = []
      => ids
    clojure: |
      (try (mapv Long/parseLong parts)
           (catch NumberFormatException _ []))
    scala: |
      import scala.util.Try
      Try(parts.map(_.toInt)).getOrElse(Nil)
    go: |
      import "strconv"
      var ids []int
      for _, part := range parts {
        id, err := strconv.Atoi(part)
        if err != nil { ids = nil; break }
        ids = append(ids, id)
      }
      => ids
  differs:
    - { in: scala, cause: integer-overflow, when: a number does not fit in 32 bits }
    - { in: [clojure, scala], cause: number-parsing, when: 'a number has spaces around it or underscores, or is beyond 64 bits' }
    - { in: go, cause: number-parsing, when: 'a number has spaces, underscores or digits outside ASCII, or is beyond 64 bits' }
