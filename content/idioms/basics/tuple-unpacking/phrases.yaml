- id: pair
  label: A pair
  code:
    python: width, height = screen
    clojure: (let [[width height] screen] …)
    scala: val (width, height) = screen
    go: width, height := screen[0], screen[1]
    java: if (screen instanceof Size(int width, int height)) { … }
    typescript: const [width, height] = screenSize;
    rust: let (width, height) = screen;
    ruby: width, height = screen
    common-lisp: (destructuring-bind (width height) *screen* …)

- id: list
  label: A list that should have two items
  holes: { xs: 'list[int]' }
  like: { xs: [[1920, 1080], [3, 4], [0, -1], [7, 7], [12, 30], [-5, 250], [640, 480], [2, 1], [80, 24], [9, 16]] }
  code:
    python: |
      a, b = xs
      => a, b
    clojure: (let [[a b] xs] [a b])
    scala: |
      val List(a, b) = xs.runtimeChecked
      => a, b
    go: |
      a, b := xs[0], xs[1]
      => a, b
    java: |
      int a = xs.get(0), b = xs.get(1);
      => a, b
    typescript: |
      const [a, b] = xs;
      => a, b
    rust: |
      let [a, b] = xs[..] else { panic!("expected two items") };
      => a, b
  differs:
    - { in: clojure, cause: quiet-failure, when: the list does not have exactly two items }
    - { in: go, cause: quiet-failure, when: the list has more than two items }
    - { in: typescript, cause: quiet-failure, when: the list does not have exactly two items }
    - { in: java, cause: quiet-failure, when: the list has more than two items }
