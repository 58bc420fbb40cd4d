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
    java: record Item(String sku, int cents, int quantity) { … }
    typescript: |
      type Item = { sku: string; cents: number; quantity: number };
    rust: |
      #[derive(Debug, PartialEq)]
      struct Item { sku: String, … }
    ruby: Item = Data.define(:sku, :cents, :quantity)
    common-lisp: (defstruct item sku cents quantity)
    elixir: |
      defstruct [:sku, :cents, quantity: 1]
    fsharp: |
      type Item = { Sku: string; Cents: int; Quantity: int }
    haskell: |
      data Item = Item {sku :: String, …}
        deriving (Eq, Show)

- id: equal
  label: Compare two by their fields
  holes: { a: 'Item{name: str, cents: int}', b: 'Item{name: str, cents: int}' }
  code:
    python: a == b
    clojure: (= a b)
    scala: a == b
    go: a == b
    java: a.equals(b)
    typescript: |
      import { isDeepStrictEqual } from "node:util";
      isDeepStrictEqual(a, b)
    rust: a == b
    ruby: tea == Item.new("tea", 450, 2)
