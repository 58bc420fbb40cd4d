- id: instance
  code:
    python: |
      @singledispatch
      def cell(value): …
      @cell.register
      def _(value: bool): …
    clojure: |
      (defprotocol Cell (cell [value]))
      (extend-protocol Cell Boolean (cell [value] …))
    scala: |
      trait Cell[A]:
        def text(value: A): String
      given Cell[Boolean] = …
    go: |
      func boolCell(value bool) string { … }
      func listCell[T any](values []T, cell func(T) string) string { … }
    rust: impl Cell for bool { fn text(&self) -> String { … } }
    elixir: |
      defimpl Cell, for: Atom do … end
    haskell: |
      instance Cell Bool where
        cell value = …
