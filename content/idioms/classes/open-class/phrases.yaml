- id: helper
  code:
    clojure: (defn initials [text] …)
    ruby: |
      class String
        def initials = …
      end
