- id: serve
  code:
    python: |
      for line in sys.stdin:
          … json.loads(line) …
          print(reply, flush=True)
    clojure: |
      (doseq [line (line-seq (java.io.BufferedReader. *in*))]
        … (json/read-str line) …
        (println (json/write-str …)))
    scala: |
      for line <- Source.stdin.getLines() do
        val request = parser.decode[Request](line).toTry.get
        println(Reply(…).asJson.noSpaces)
    go: |
      in, out := json.NewDecoder(os.Stdin), json.NewEncoder(os.Stdout)
      for {
        … if err := in.Decode(&request); err == io.EOF { return }
        … out.Encode(…) …
      }
    rust: |
      for line in stdin().lines() {
          let request: Request = serde_json::from_str(&line?)?;
          … println!("{}", serde_json::json!({ "total": total }));
      }
    typescript: |
      for await (const line of createInterface(process.stdin)) {
        … JSON.parse(line) …
        console.log(JSON.stringify({ total }));
      }
