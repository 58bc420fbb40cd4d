- id: each-entry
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
  differs:
    - { in: clojure, cause: map-order, when: the map has more than eight keys }
    - { in: scala, cause: map-order, when: the map has more than four keys }
    - { in: go, cause: map-order, when: the map has more than one key }
