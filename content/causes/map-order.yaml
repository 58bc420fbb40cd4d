title: A map forgets the order of insertion
harm: 1
text: >
  Dicts in Python and hashes in Ruby list their keys in the order added. Clojure's maps do so up to eight entries and
  Scala's up to four, so small tests pass. Java's `HashMap` goes by hash at any size, Go's maps and Rust's `HashMap`
  change their order on every run, and a JSON encoder may sort the keys.
when: the order of a map's entries matters
# When entries collide in a new map, the order decides which one survives.
condition: { any: [other-order, { all: [ties, { result: '^\{' }] }] }
varies: true
