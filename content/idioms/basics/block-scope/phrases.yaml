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
    java: |
      var fee = 5;
      if (express) { fee = 12; … }
    typescript: |
      let fee = 5;
      if (express) { fee = 12; … }
    rust: |
      let fee;
      if express { fee = 12; … } else { fee = 5; }
    ruby: |
      fee = 5
      if express
        fee = 12
        …
      end
