- id: set-in-branch
  code:
    python: |
      fee = 5
      if express:
          fee = 12
    clojure: (let [fee (if express? 12 5)] …)
    scala: val fee = if express then 12 else 5
    go: |
      fee := 5
      if express { fee = 12 … }
