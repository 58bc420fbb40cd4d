- id: interpolate
  holes: { name: str, total: int }
  rename: { clojure: { name: user } }
  code:
    python: f"Hi {name}, you have {total}"
    clojure: (str "Hi " user ", you have " total)
    scala: s"Hi $name, you have $total"
    go: |
      import "fmt"
      fmt.Sprintf("Hi %s, you have %d", name, total)
    typescript: '`Hi ${name}, you have ${total}`'
    rust: format!("Hi {name}, you have {total}")
