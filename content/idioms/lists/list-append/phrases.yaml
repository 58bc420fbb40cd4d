- id: append
  holes: { xs: 'vector[int]', x: int }
  code:
    python: |
      xs.append(x)
      => xs
    clojure: (conj xs x)
    scala: xs :+ x
    go: |
      xs = append(xs, x)
      => xs
    java: |
      xs.add(x);
      => xs
    typescript: |
      xs.push(x);
      => xs
    rust: |
      xs.push(x);
      => xs
    ruby: cart << "jam"
    common-lisp: (vector-push-extend "jam" cart)
