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
  differs:
    - { in: go, cause: case-mapping, when: 'a letter turns into two, as ß does' }
