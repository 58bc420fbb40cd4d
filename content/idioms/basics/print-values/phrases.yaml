- id: several
  code:
    python: print(city, degrees, "degrees")
    clojure: (println city degrees "degrees")
    scala: println(s"$city $degrees degrees")
    go: fmt.Println(city, degrees, "degrees")
    java: IO.println(city + " " + degrees + " degrees");
    typescript: console.log(city, degrees, "degrees");
    rust: println!("{city} {degrees} degrees");
    ruby: |
      puts "#{city} #{degrees} degrees"
    common-lisp: (format t "~a ~a degrees~%" city degrees)
    erlang: io:format("~s ~w degrees~n", [City, Degrees])
    fsharp: printfn "%s %d degrees" city degrees
