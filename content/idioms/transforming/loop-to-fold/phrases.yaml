- id: two-variables
  code:
    java: |
      var longest = "";
      var position = -1;
      for (int i = 0; i < words.size(); i++) { … }
    scala: |
      val (longest, position) = words.zipWithIndex.foldLeft(("", -1)):
        case ((best, _), (word, i)) if … => (word, i)
        case (soFar, _) => soFar
    clojure: |
      (reduce-kv (fn [[best :as so-far] i word]
                   (if … [word i] so-far))
                 ["" -1]
                 words)
    typescript: |
      words.reduce((best, word, i) => …, { longest: "", position: -1 })
    rust: words.iter().enumerate().fold(("", None), |best, (i, &word)| …)
    ruby: words.each_with_index.reduce(["", -1]) do |best, (word, i)| … end
