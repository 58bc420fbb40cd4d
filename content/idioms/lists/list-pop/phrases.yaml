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
    java: |
      var top = xs.removeLast();
      => top, xs
    typescript: |
      const top = xs.pop();
      => top, xs
    rust: |
      let top = xs.pop();
      => top, xs
    ruby: latest = undo.pop
    common-lisp: (pop undo)
  differs:
    - { in: [typescript, rust], cause: quiet-failure, when: the list is empty }
