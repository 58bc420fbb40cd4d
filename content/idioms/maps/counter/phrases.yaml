- id: count-all
  label: Count every item
  holes: { xs: 'list[str]' }
  code:
    python: |
      from collections import Counter
      Counter(xs)
    clojure: (frequencies xs)
    scala: xs.groupMapReduce(identity)(_ => 1)(_ + _)
    go: |
      counts := map[string]int{}
      for _, x := range xs { counts[x]++ }
      => counts
    java: |
      xs.stream().collect(
          Collectors.groupingBy(x -> x, Collectors.counting()))
    typescript: |
      const counts = new Map<string, number>();
      for (const x of xs) counts.set(x, (counts.get(x) ?? 0) + 1);
      => counts
    rust: |
      use std::collections::HashMap;
      let mut counts = HashMap::new();
      for x in &xs { *counts.entry(x).or_insert(0) += 1; }
      => counts
    ruby: |
      %w[tea mate tea tea].tally
    common-lisp: (dolist (drink …) (incf (gethash drink votes 0)))
    elixir: Enum.frequencies(["tea", "mate", "tea", "tea"])
    erlang: |
      maps:update_with(Drink, fun(N) -> N + 1 end, 1, Acc)
      … lists:foldl(Count, #{}, [tea, mate, tea, tea])
    haskell: |
      Map.fromListWith (+) [(d, 1 :: Int) | d <- drinks]
    fsharp: |
      … |> List.countBy id |> Map

- id: count-one
  label: Count one more
  holes: { counts: 'map[str, int]', key: str }
  code:
    python: |
      counts[key] = counts.get(key, 0) + 1
      => counts
    clojure: (update counts key (fnil inc 0))
    scala: counts.updated(key, counts.getOrElse(key, 0) + 1)
    go: |
      counts[key]++
      => counts
    java: |
      counts.merge(key, 1, Integer::sum);
      => counts
    typescript: |
      counts.set(key, (counts.get(key) ?? 0) + 1);
      => counts
    rust: |
      *counts.entry(key.to_string()).or_insert(0) += 1;
      => counts
