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
