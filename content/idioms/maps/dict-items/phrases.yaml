- id: loop
  label: In a loop
  code:
    python: |
      for part, count in stock.items(): …
    clojure: |
      (doseq [[part n] stock …] …)
    scala: |
      for (part, count) <- stock … do …
    go: |
      for part, count := range stock { … }
    java: |
      stock.forEach((part, count) -> { … });
    typescript: |
      for (const [part, count] of Object.entries(stock)) { … }
    rust: |
      for (part, &count) in &stock { … }
    ruby: |
      stock.each do |part, count| … end
    common-lisp: |
      (maphash (lambda (part count) …) stock)

- id: each-entry
  label: Into a new list
  holes: { d: 'map[str, int]' }
  code:
    python: '[f"{k}={v}" for k, v in d.items()]'
    clojure: (for [[k v] d] (str k "=" v))
    scala: for (k, v) <- d.toList yield s"$k=$v"
    go: |
      import "fmt"
      var lines []string
      for k, v := range d {
        lines = append(lines, fmt.Sprintf("%s=%d", k, v))
      }
      => lines
    java: |
      d.entrySet().stream()
          .map(e -> e.getKey() + "=" + e.getValue())
          .toList()
    typescript: |
      [...d].map(([k, v]) => `${k}=${v}`)
    rust: d.iter().map(|(k, v)| format!("{k}={v}")).collect::<Vec<_>>()
  differs:
    - { in: clojure, cause: map-order, when: the map has more than eight keys }
    - { in: scala, cause: map-order, when: the map has more than four keys }
    - { in: go, cause: map-order, when: the map has more than one key }
    - { in: [java, rust], cause: map-order, when: the map is a HashMap with more than one key }
