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
    java: |
      "Hi %s, you have %d".formatted(name, total)
    ruby: |
      "Hi #{name}, you have #{unread + 1} messages"
    common-lisp: (format nil "Hi ~a, you have ~d messages" name (1+ unread))
    elixir: |
      "Hi #{name}, you have #{unread + 1} messages"
    fsharp: |
      $"Hi {name}, you have {unread + 1} messages"
    haskell: printf "Hi %s, you have %d messages\n" name (unread + 1)
