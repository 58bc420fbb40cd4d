- id: guard
  code:
    python: |
      if amount <= 0: return "invalid"
    clojure: (cond (<= amount 0) "invalid" … :else …)
    scala: if amount <= 0 then "invalid" else …
    go: if amount <= 0 { return "invalid" }
    java: if (amount <= 0) return "invalid";
    typescript: if (amount <= 0) return "invalid";
    rust: if amount <= 0 { return "invalid".into(); }
    ruby: return "invalid" if amount <= 0
    common-lisp: (unless (plusp amount) (return-from withdraw "invalid"))
