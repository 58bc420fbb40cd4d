- id: get-default
  holes: { d: 'map[str, int]', key: str, default: int }
  rename: { go: { default: fallback }, typescript: { default: fallback }, java: { default: fallback } }
  code:
    python: d.get(key, default)
    clojure: (get d key default)
    scala: d.getOrElse(key, default)
    go: |
      v, ok := d[key]
      if !ok { v = fallback }
      => v
    java: d.getOrDefault(key, fallback)
    typescript: d.get(key) ?? fallback
    rust: d.get(key).copied().unwrap_or(default)
    ruby: stock.fetch(item, 10)
    common-lisp: (gethash item stock 10)
    elixir: Map.get(stock, item, 10)
    erlang: maps:get(Item, Stock, 10)
    haskell: Map.findWithDefault 10 item stock
