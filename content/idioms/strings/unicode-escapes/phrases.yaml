- id: four-digits
  label: Up to U+FFFF
  code:
    python: '"\u30cd\u30b3"'
    clojure: '"\u30cd\u30b3"'
    scala: '"\u30cd\u30b3"'
    go: '"\u30cd\u30b3"'
    java: |
      "\u30cd\u30b3"
    typescript: |
      "\u30cd\u30b3"
    rust: |
      "\u{30cd}\u{30b3}"
    ruby: |
      "\u30cd\u30b3"

- id: beyond
  label: Beyond U+FFFF
  code:
    python: '"\U0001f600"'
    clojure: '"\ud83d\ude00"'
    scala: '"\ud83d\ude00"'
    go: '"\U0001f600"'
    java: |
      "\ud83d\ude00"
    typescript: |
      "\u{1f600}"
    rust: |
      "\u{1f600}"
    ruby: |
      "\u{1f600}"
