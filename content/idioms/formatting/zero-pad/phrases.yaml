- id: fixed
  label: To a fixed width
  holes: { n: int }
  code:
    python: f"{n:05d}"
    clojure: (format "%05d" n)
    scala: f"$n%05d"
    go: |
      import "fmt"
      fmt.Sprintf("%05d", n)

- id: any-width
  label: To a width held in a variable
  holes: { n: int, width: int(0..20) }
  code:
    python: str(n).zfill(width)
    clojure: (format (str "%0" width "d") n)
    scala: s"%0${width}d".format(n)
    go: |
      import "fmt"
      fmt.Sprintf("%0*d", width, n)
  differs:
    - { in: [clojure, scala], cause: negative-count, holes: width, when: the width is zero }
