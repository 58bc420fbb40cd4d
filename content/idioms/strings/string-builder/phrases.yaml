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
    java: |
      var out = new StringBuilder();
      for (var item : items) {
          out.append("<li>").append(item).append("</li>");
      }
      var html = out.toString();
      => html
    typescript: |
      let html = "";
      for (const item of items) html += `<li>${item}</li>`;
      => html
    rust: |
      use std::fmt::Write;
      let mut html = String::new();
      for item in &items {
          write!(html, "<li>{item}</li>").unwrap();
      }
      => html
    ruby: |
      html = +"<ul>"
      … { |item| html << "<li>#{item}</li>" }
    common-lisp: |
      (with-output-to-string (out)
        (write-string "<ul>" out)
        …)
