- id: host
  code:
    clojure: |
      (defprotocol Lined (lines [this]))
      (defn subject [host] … (lines host) …)
    ruby: |
      module Subject
        def subject
          lines.find { … } …
        end
      end
