title: The same name does something else
harm: 1
text: >
  Some names carry over and their meaning does not. Clojure's `contains?` asks about keys, Rust's `Path::ends_with`
  compares whole segments, and a namesake may take other units or its arguments in another order. Read what the
  function does before trusting a familiar word.
