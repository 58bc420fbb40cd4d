- id: set
  holes: { d: 'map[str, int]', key: str, value: int }
  code:
    python: |
      d[key] = value
      => d
    clojure: (assoc d key value)
    scala: d + (key -> value)
    go: |
      d[key] = value
      => d
    java: |
      d.put(key, value);
      => d
    typescript: |
      d.set(key, value);
      => d
    rust: |
      d.insert(key.to_string(), value);
      => d
    ruby: seats["bo"] = 14
    common-lisp: (setf (gethash "bo" seats) 14)
    elixir: seats = Map.put(seats, "bo", 14)
    erlang: Seats#{bo => 14, ann := 3}
    fsharp: seats |> Map.add "bo" 14
