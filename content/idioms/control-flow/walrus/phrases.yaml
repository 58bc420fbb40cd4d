- id: bind-and-test
  code:
    python: |
      if (room := rooms.get(guest)) is not None: …
    clojure: (if-let [room (rooms guest)] …)
    scala: |
      rooms.get(guest) match
        case Some(room) => …
    go: if room, ok := rooms[guest]; ok { … }
