- id: old-value
  label: Use it, then add one
  code:
    python: |
      ticket = issued
      issued += 1
    java: int ticket = issued++;
    typescript: const ticket = issued++;
    rust: |
      let ticket = issued;
      issued += 1;
    ruby: |
      ticket = issued
      issued += 1
    go: |
      ticket := issued
      issued++
    scala: |
      val ticket = issued
      issued += 1
    clojure: (let [[ticket now] (swap-vals! issued inc)] …)

- id: new-value
  label: Add one, then use it
  code:
    python: (issued := issued + 1)
    java: |
      ++issued
    typescript: |
      ++issued
    ruby: issued += 1
    clojure: (swap! issued inc)
    scala: |
      issued += 1
      println(issued)
    go: |
      issued++
      fmt.Println(issued)
    rust: |
      issued += 1;
      println!("{issued}");
