- id: extend
  holes: { xs: 'vector[int]', ys: 'vector[int]' }
  code:
    python: |
      xs.extend(ys)
      => xs
    clojure: (into xs ys)
    scala: xs ++ ys
    go: |
      xs = append(xs, ys...)
      => xs
    java: |
      xs.addAll(ys);
      => xs
    typescript: |
      xs.push(...ys);
      => xs
    rust: |
      xs.extend(ys);
      => xs
    ruby: args.concat(flags)
