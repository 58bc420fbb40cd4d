- id: assert
  code:
    python: assert share * people == cents, "cents went missing"
    clojure: (assert (= (* share people) cents) "cents went missing")
    scala: assert(share * people == cents, "cents went missing")
    go: if share*people != cents { panic("cents went missing") }
