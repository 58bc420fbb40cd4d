- id: while
  code:
    python: |
      while users < 500: …
    clojure: (loop [users 100, …] (if (< users 500) (recur …) …))
    scala: while users < 500 do …
    go: for users < 500 { … }
    java: while (users < 500) { … }
    typescript: while (users < 500) { … }
    rust: while users < 500 { … }
    ruby: while users < 500 … end
    common-lisp: (do (…) ((>= users 500) …))
    erlang: grow(Users, Months) when Users < 500 -> grow(…);
