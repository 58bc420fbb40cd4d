- id: build
  holes: { items: 'list[str]' }
  code:
    python: |
      parts = []
      for item in items:
          parts.append(f"<li>{item}</li>")
      html = "".join(parts)
      => html
    clojure: |
      (require '[clojure.string :as str])
      (str/join (for [item items] (str "<li>" item "</li>")))
    scala: |
      val html = StringBuilder()
      for item <- items do html ++= s"<li>$item</li>"
      html.result()
    go: |
      import "fmt"
      import "strings"
      var b strings.Builder
      for _, item := range items { fmt.Fprintf(&b, "<li>%s</li>", item) }
      html := b.String()
      => html
