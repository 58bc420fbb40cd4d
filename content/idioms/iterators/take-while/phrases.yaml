- id: take
  label: Take
  holes: { xs: 'list[int]', limit: int }
  code:
    python: |
      from itertools import takewhile
      list(takewhile(lambda x: x < limit, xs))
    clojure: |
      (take-while #(< % limit) xs)
    scala: xs.takeWhile(_ < limit)
    go: |
      import "slices"
      end := slices.IndexFunc(xs, func(x int) bool { return x >= limit })
      if end < 0 { end = len(xs) }
      run := xs[:end]
      => run
    rust: xs.into_iter().take_while(|&x| x < limit).collect::<Vec<_>>()
    typescript: |
      const end = xs.findIndex((x) => x >= limit);
      const head = end === -1 ? xs : xs.slice(0, end);
      => head
    java: xs.stream().takeWhile(x -> x < limit).toList()
    ruby: temps.take_while(&:negative?)
    elixir: temps |> Enum.take_while(&(&1 < 0))
    haskell: takeWhile (< 0) temps

- id: drop
  label: Drop
  holes: { xs: 'list[int]', limit: int }
  code:
    python: |
      from itertools import dropwhile
      list(dropwhile(lambda x: x < limit, xs))
    clojure: |
      (drop-while #(< % limit) xs)
    scala: xs.dropWhile(_ < limit)
    go: |
      rest := xs
      for len(rest) > 0 && rest[0] < limit { rest = rest[1:] }
      => rest
    rust: xs.into_iter().skip_while(|&x| x < limit).collect::<Vec<_>>()
    typescript: |
      const start = xs.findIndex((x) => x >= limit);
      const tail = start === -1 ? [] : xs.slice(start);
      => tail
    java: xs.stream().dropWhile(x -> x < limit).toList()
    ruby: temps.drop_while(&:negative?)
