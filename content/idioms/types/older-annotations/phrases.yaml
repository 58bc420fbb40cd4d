- id: type-variable
  label: A type variable
  code:
    python: |
      T = TypeVar("T") …
      class Index(Generic[T]): …
    clojure: (defn index … [rows] …)
    scala: class Index[T](…)
    go: type Index[T any] map[any]T

- id: optional
  label: An optional result
  code:
    python: |
      def find(self, key: Key) -> Optional[T]: …
    clojure: (get (index …) 404)
    scala: |
      def find(key: Key): Option[T] = …
    go: item, ok := index[404]
