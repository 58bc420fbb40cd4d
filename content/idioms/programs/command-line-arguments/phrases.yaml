- id: arguments
  code:
    python: command, *paths = sys.argv[1:]
    clojure: (let [[command & paths] *command-line-args*] …)
    scala: |
      @main def run(command: String, paths: String*): Unit = …
    go: command, paths := os.Args[1], os.Args[2:]
    rust: |
      let args: Vec<String> = env::args().skip(1).collect();
    typescript: const [command, ...paths] = process.argv.slice(2);
    ruby: command, *paths = ARGV
    java: void main(String[] args) { … args[0] … }
