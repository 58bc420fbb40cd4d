- id: nested
  code:
    python: name, (lat, _), _ = stop
    clojure: (let [[city [lat _] _] stop] …)
    scala: val (name, (lat, _), _) = stop
    go: name, lat := stop.Name, stop.At.Lat
    java: stop instanceof Stop(var name, Point(var lat, _), _)
    typescript: const [city, [lat]] = leg;
    rust: let (name, (lat, _), ..) = stop;
    ruby: name, (lat, _), _ = stop
