- id: shape
  label: By its first item and length
  code:
    python: |
      case ["go", direction]: …
      case ["drop", *items]: …
    clojure: |
      (cond (and (= verb "go") (= (count args) 1)) …
            (= verb "drop") …)
    scala: |
      case List("go", direction) => …
      case List("drop", items*) => …
    go: |
      case len(words) == 2 && words[0] == "go": …
      case len(words) >= 1 && words[0] == "drop": …

- id: none-one-many
  label: None, one or several
  holes: { xs: 'list[str]' }
  code:
    python: |
      match xs:
          case []: text = "nobody"
          case [x]: text = x
          case [x, *rest]: text = f"{x} and {len(rest)} more"
      => text
    clojure: |
      (let [[x & more] xs]
        (case (count xs)
          0 "nobody"
          1 x
          (str x " and " (count more) " more")))
    scala: |
      xs match
        case Nil => "nobody"
        case List(x) => x
        case x :: rest => s"$x and ${rest.size} more"
    go: |
      import "fmt"
      var text string
      switch len(xs) {
      case 0: text = "nobody"
      case 1: text = xs[0]
      default: text = fmt.Sprintf("%s and %d more", xs[0], len(xs)-1)
      }
      => text
