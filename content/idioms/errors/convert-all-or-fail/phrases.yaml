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
    java: |
      List<Integer> ids;
      try {
          ids = parts.stream().map(Integer::valueOf).toList();
      } catch (NumberFormatException e) {
          ids = List.of();
      }
      => ids
    rust: |
      parts.iter()
          .map(|part| part.parse::<i64>())
          .collect::<Result<Vec<_>, _>>()
          .unwrap_or_default()
    ruby: |
      parts.map { Integer(it, 10) }
      rescue ArgumentError
    haskell: fromMaybe [] . traverse readMaybe
    typescript: |
      parts.every((part) => /^[-+]?\d+$/.test(part))
        ? parts.map(Number)
        : []
  differs:
    - { in: scala, cause: integer-overflow, when: a number does not fit in 32 bits }
    - { in: [clojure, scala], cause: number-parsing, when: 'a number has spaces around it or underscores, or is beyond 64 bits' }
    - { in: go, cause: number-parsing, when: 'a number has spaces, underscores or digits outside ASCII, or is beyond 64 bits' }
    - { in: java, cause: integer-overflow, when: a number does not fit in 32 bits }
    - { in: java, cause: number-parsing, when: 'a number has spaces around it or underscores, or is beyond 64 bits' }
    - { in: rust, cause: number-parsing, when: 'a number has spaces, underscores or digits outside ASCII, or is beyond 64 bits' }
    - { in: typescript, cause: number-parsing, when: 'a number has spaces, underscores or digits outside ASCII, or is beyond 53 bits' }
