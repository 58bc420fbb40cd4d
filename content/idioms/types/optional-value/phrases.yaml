- id: declare
  label: Declare it
  code:
    python: |
      def quota(limit: int | None) -> str: …
    clojure: (defn quota [limit] …)
    scala: |
      def quota(limit: Option[Int]): String = …
    go: func quota(limit *int) string { … }

- id: both-cases
  label: Handle both cases
  holes: { limit: 'int?' }
  code:
    python: |
      "unlimited" if limit is None else f"{limit} left"
    clojure: (if (some? limit) (str limit " left") "unlimited")
    scala: |
      limit match
        case Some(n) => s"$n left"
        case None    => "unlimited"
    go: |
      import "fmt"
      text := "unlimited"
      if limit != nil { text = fmt.Sprintf("%d left", *limit) }
      => text
