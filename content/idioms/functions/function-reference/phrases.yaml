- id: operator
  label: An operator
  code:
    python: |
      import operator
      times = operator.mul
    clojure: (def times *)
    scala: |
      val times: (Int, Int) => Int = _ * _
    go: times := func(a, b int) int { return a * b }
    java: IntBinaryOperator times = Math::multiplyExact;
    typescript: |
      const times = (a: number, b: number) => a * b;
    rust: |
      use std::ops::Mul;
      let times = i32::mul;
    ruby: times = :*.to_proc
    common-lisp: |
      #'*
    elixir: times = &*/2

- id: method
  label: A method
  holes: { text: str }
  code:
    python: |
      shout = str.upper
      loud = shout(text)
      => loud
    clojure: (let [shout String/.toUpperCase] (shout text))
    scala: |
      val shout: String => String = _.toUpperCase
      shout(text)
    go: |
      import "strings"
      shout := strings.ToUpper
      loud := shout(text)
      => loud
    java: |
      UnaryOperator<String> shout = String::toUpperCase;
      var loud = shout.apply(text);
      => loud
    typescript: |
      const shout = (s: string) => s.toUpperCase();
      const loud = shout(text);
      => loud
    rust: |
      let shout = str::to_uppercase;
      let loud = shout(text);
      => loud
    ruby: shout = :upcase.to_proc
  differs:
    - { in: go, cause: case-mapping, when: 'a letter turns into two, as ß does' }
