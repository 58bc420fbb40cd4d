- id: pop
  holes: { xs: 'vector[int]' }
  code:
    python: |
      top = xs.pop()
      => top, xs
    clojure: '[(peek xs) (pop xs)]'
    scala: (xs.last, xs.init)
    go: |
      top := xs[len(xs)-1]
      xs = xs[:len(xs)-1]
      => top, xs
