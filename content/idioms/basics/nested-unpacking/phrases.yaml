- id: nested
  code:
    python: name, (lat, _), _ = stop
    clojure: (let [[city [lat _] _] stop] …)
    scala: val (name, (lat, _), _) = stop
    go: name, lat := stop.Name, stop.At.Lat
