- id: loop
  label: In a loop
  code:
    python: |
      for number, step in enumerate(steps, …): …
    clojure: |
      (doseq [[i step] (map-indexed vector steps)] …)
    scala: |
      for (step, i) <- steps.zipWithIndex do …
    go: |
      for i, step := range steps { … }
    java: |
      for (int i = 0; i < steps.size(); i++) { … steps.get(i) … }
    typescript: |
      for (const [i, step] of steps.entries()) { … }
    rust: |
      for (i, step) in steps.iter().enumerate() { … }
    ruby: |
      steps.each.with_index(1) do |step, number| … end
    common-lisp: |
      (loop for step in … for number from 1 do …)
    elixir: |
      Enum.with_index(steps, 1)

- id: with-index
  label: Into a new list
  holes: { xs: 'list[str]' }
  code:
    python: '[f"{i}. {x}" for i, x in enumerate(xs)]'
    clojure: (map-indexed (fn [i x] (str i ". " x)) xs)
    scala: xs.zipWithIndex.map((x, i) => s"$i. $x")
    go: |
      import "fmt"
      var lines []string
      for i, x := range xs {
        lines = append(lines, fmt.Sprintf("%d. %s", i, x))
      }
      => lines
    java: |
      IntStream.range(0, xs.size())
          .mapToObj(i -> i + ". " + xs.get(i))
          .toList()
    typescript: xs.map((x, i) => `${i}. ${x}`)
    rust: |
      xs.iter()
          .enumerate()
          .map(|(i, x)| format!("{i}. {x}"))
          .collect::<Vec<_>>()
