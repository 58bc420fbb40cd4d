- id: index
  label: A bad index
  code:
    python: |
      except IndexError: …
    clojure: (catch IndexOutOfBoundsException _ …)
    scala: |
      case _: IndexOutOfBoundsException => …
    go: if … i < len(scores) { … } else { … }

- id: zero
  label: Division by zero
  code:
    python: |
      except ZeroDivisionError: …
    clojure: (catch ArithmeticException _ …)
    scala: |
      case _: ArithmeticException => …
    go: if … divisor != 0 { … } else { … }

- id: key
  label: A missing key
  code:
    python: |
      except KeyError: …
    clojure: |
      … (inc (ages "bob")) …
      (catch NullPointerException _ …)
    scala: |
      case _: NoSuchElementException => …
    go: if age, ok := ages["bob"]; ok { … } else { … }
