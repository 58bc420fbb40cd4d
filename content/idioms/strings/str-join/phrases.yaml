- id: strings
  label: Strings
  holes: { sep: str, items: 'list[str]' }
  code:
    python: sep.join(items)
    clojure: |
      (require '[clojure.string :as str])
      (str/join sep items)
    scala: items.mkString(sep)
    go: |
      import "strings"
      strings.Join(items, sep)
    java: String.join(sep, items)
    typescript: items.join(sep)
    rust: items.join(sep)
    ruby: |
      %w[red green blue].join(", ")
    common-lisp: (format t "~{~a~^, ~}~%" …)
    elixir: Enum.join(["red", "green", "blue"], ", ")
    erlang: lists:join(", ", ["red", "green", "blue"])
    fsharp: |
      … |> String.concat ", "
    haskell: intercalate ", " ["red", "green", "blue"]

- id: numbers
  label: Numbers
  holes: { sep: str, xs: 'list[int]' }
  code:
    python: sep.join(map(str, xs))
    clojure: |
      (require '[clojure.string :as str])
      (str/join sep xs)
    scala: xs.mkString(sep)
    go: |
      import "strconv"
      import "strings"
      var parts []string
      for _, x := range xs { parts = append(parts, strconv.Itoa(x)) }
      joined := strings.Join(parts, sep)
      => joined
    java: xs.stream().map(String::valueOf).collect(Collectors.joining(sep))
    typescript: xs.join(sep)
    rust: xs.iter().map(i64::to_string).collect::<Vec<_>>().join(sep)
    ruby: octets.join(".")
