- id: each
  label: With an expression
  holes: { xs: 'list[int]' }
  code:
    python: '[x + 1 for x in xs]'
    clojure: (map inc xs)
    scala: xs.map(_ + 1)
    go: |
      ys := make([]int, len(xs))
      for i, x := range xs { ys[i] = x + 1 }
      => ys
    java: xs.stream().map(x -> x + 1).toList()
    typescript: xs.map((x) => x + 1)
    rust: xs.iter().map(|x| x + 1).collect::<Vec<_>>()
    ruby: codes.map(&:upcase)
    common-lisp: |
      (mapcar #'string-upcase codes)
    elixir: Enum.map(codes, &String.upcase/1)
    erlang: lists:map(fun string:uppercase/1, Codes)
    haskell: map (map toUpper) codes

- id: named-function
  label: With a named function
  holes: { words: 'list[str]' }
  code:
    python: list(map(str.upper, words))
    clojure: |
      (require '[clojure.string :as str])
      (map str/upper-case words)
    scala: words.map(_.toUpperCase)
    go: |
      import "strings"
      upper := make([]string, len(words))
      for i, w := range words { upper[i] = strings.ToUpper(w) }
      => upper
    java: words.stream().map(String::toUpperCase).toList()
    typescript: words.map((word) => word.toUpperCase())
    rust: words.iter().map(|word| word.to_uppercase()).collect::<Vec<_>>()
    ruby: codes.map(&:upcase)
  differs:
    - { in: go, cause: case-mapping, when: 'a letter''s capital is several letters, as with ß' }
