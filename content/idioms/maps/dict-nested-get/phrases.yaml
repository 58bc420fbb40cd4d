- id: with-default
  holes: { d: 'map[str, map[str, int]]', outer: str, inner: str, default: int }
  rename: { go: { default: fallback }, java: { default: fallback }, typescript: { default: fallback } }
  code:
    python: d.get(outer, {}).get(inner, default)
    clojure: (get-in d [outer inner] default)
    scala: d.get(outer).flatMap(_.get(inner)).getOrElse(default)
    go: |
      v, ok := d[outer][inner]
      if !ok { v = fallback }
      => v
    java: d.getOrDefault(outer, Map.of()).getOrDefault(inner, fallback)
    typescript: d.get(outer)?.get(inner) ?? fallback
    rust: |
      d.get(outer)
          .and_then(|m| m.get(inner).copied())
          .unwrap_or(default)
    ruby: config.dig(section, :port) || 80
    elixir: get_in(config, [section, :port]) || 80
