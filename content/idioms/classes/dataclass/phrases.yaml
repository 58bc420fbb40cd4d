- id: declare
  label: Declare it
  code:
    python: |
      @dataclass
      class Item:
          sku: str …
    clojure: (defrecord Item [sku …])
    scala: |
      case class Item(sku: String, …)
    go: type Item struct { SKU string … }

- id: equal
  label: Compare two by their fields
  holes: { a: 'Item{name: str, cents: int}', b: 'Item{name: str, cents: int}' }
  code:
    python: a == b
    clojure: (= a b)
    scala: a == b
    go: a == b
