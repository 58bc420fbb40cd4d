- id: alias
  label: Another name
  code:
    python: type Cart = dict[str, int]
    clojure: |
      {… :cart/items {"tea" 2}}
    scala: type Cart = Map[String, Int]
    go: type Cart = map[string]int

- id: distinct
  label: A distinct type
  code:
    python: UserId = NewType("UserId", int)
    clojure: |
      {:user/id 7, …}
    scala: opaque type UserId = Int
    go: type UserID int
