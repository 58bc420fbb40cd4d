title: The same name does something else
harm: 1
text: >
  Some names carry over and their meaning does not. Clojure's `contains?` asks about keys, its `remove` drops every
  match and its `next` returns the rest. Read what the function does before trusting a familiar word.
