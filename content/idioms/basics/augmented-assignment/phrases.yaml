- id: add-one
  label: Add one
  code:
    python: score += 1
    clojure: (-> score inc …)
    scala: score += 1
    go: score++
    java: score++;
    typescript: score++;
    rust: score += 1;
    ruby: score += 1
    common-lisp: (incf score)

- id: other-operators
  label: With another operator
  code:
    python: score *= 3
    clojure: (-> score … (* 3) …)
    scala: score *= 3
    go: score *= 3
    java: score *= 3;
    typescript: score *= 3;
    rust: score *= 3;
    ruby: score *= 3
