- id: bind-and-test
  code:
    python: |
      if (room := rooms.get(guest)) is not None: …
    clojure: (if-let [room (rooms guest)] …)
    scala: |
      rooms.get(guest) match
        case Some(room) => …
    go: if room, ok := rooms[guest]; ok { … }
    java: if (rooms.get(guest) instanceof Integer room) { … }
    typescript: |
      const room = rooms.get(guest);
      if (room !== undefined) …
    rust: if let Some(room) = rooms.get(guest) { … }
    ruby: if (room = rooms[guest]) … end
