- id: setup
  code:
    python: |
      print("loading rates")
      RATES = …
    clojure: (defonce rates (do (println "loading rates") …))
    scala: |
      object Exchange:
        println("loading rates")
        val rates = …
    go: |
      func init() {
      	fmt.Println("loading rates")
      	rates = …
      }
    typescript: |
      console.log("loading rates");
      const RATES = …;
    java: static { … }
    rust: |
      static RATES: LazyLock<…> = LazyLock::new(|| { … });
      … LazyLock::force(&RATES);
