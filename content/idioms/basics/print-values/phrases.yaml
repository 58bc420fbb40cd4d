- id: several
  code:
    python: print(city, degrees, "degrees")
    clojure: (println city degrees "degrees")
    scala: println(s"$city $degrees degrees")
    go: fmt.Println(city, degrees, "degrees")
