- id: signature
  code:
    haskell: doubleAll xs = map (* 2) xs
    go: func doubleAll(xs []int) []int { … }
    clojure: '(defn double-all [xs] (map #(* % 2) xs))'
    typescript: 'function doubleAll(xs: number[]) { … }'
    rust: 'fn double_all(xs: &[i32]) -> Vec<i32> { … }'
    java: List<Integer> doubleAll(List<Integer> xs) { … }
    ruby: def double_all(xs) = …
