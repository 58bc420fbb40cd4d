- id: generic
  code:
    python: |
      class Page[T]:
          items: list[T]
    clojure: |
      {:items […]}
    scala: |
      case class Page[+A](items: List[A])
    go: type Page[T any] struct{ Items []T }
    java: record Page<T>(List<T> items) { … }
    typescript: class Page<T> { … }
    rust: |
      struct Page<T> { items: Vec<T> }
      impl<T> Page<T> { … }
