- id: option
  label: An option with a default
  code:
    python: parser.add_argument("--port", type=int, default=8000)
    clojure: |
      [nil "--port PORT" :default 8000 :parse-fn Long/parseLong]
    scala: Opts.option[Int]("port", …).withDefault(8000)
    go: port := flag.Int("port", 8000, …)

- id: switch
  label: An on or off switch
  code:
    python: parser.add_argument("--verbose", action="store_true")
    clojure: |
      [nil "--verbose" :default false]
    scala: Opts.flag("verbose", …).orFalse
    go: verbose := flag.Bool("verbose", false, …)

- id: parse
  label: Parse them
  code:
    python: parser.parse_args()
    clojure: (parse-opts *command-line-args* spec)
    scala: Command("serve", …)(options).parse(args)
    go: flag.Parse()
