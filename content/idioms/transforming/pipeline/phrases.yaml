- id: steps
  holes: { xs: 'list[int]', n: 'int(0..)' }
  usize: [n]
  code:
    python: sorted(x * 2 for x in xs if x > 0)[:n]
    clojure: '(->> xs (filter pos?) (map #(* % 2)) sort (take n))'
    scala: xs.filter(_ > 0).map(_ * 2).sorted.take(n)
    go: |
      import "slices"
      var ys []int
      for _, x := range xs {
        if x > 0 { ys = append(ys, x*2) }
      }
      slices.Sort(ys)
      ys = ys[:min(n, len(ys))]
      => ys
    java: |
      xs.stream()
          .filter(x -> x > 0).map(x -> x * 2).sorted().limit(n)
          .toList()
    typescript: |
      xs.filter((x) => x > 0)
        .map((x) => x * 2)
        .sort((a, b) => a - b)
        .slice(0, n)
    rust: |
      let mut smallest: Vec<_> =
          xs.iter().filter(|&&x| x > 0).map(|x| x * 2).collect();
      smallest.sort();
      smallest.truncate(n);
      => smallest
    ruby: words.select { it.size > 3 }.map(&:upcase).sort.first(2)
    elixir: |
      words
      |> Enum.filter(&(String.length(&1) > 3))
      |> Enum.map(&String.upcase/1)
      |> Enum.sort()
      |> Enum.take(2)
    fsharp: |
      words
      |> List.filter (fun word -> word.Length > 3)
      |> List.map _.ToUpper()
      |> List.sort
      |> List.truncate 2
    haskell: |
      … & filter ((> 3) . length) & map (map toUpper) & sort & take 2
