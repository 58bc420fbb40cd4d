- id: main
  code:
    python: |
      if __name__ == "__main__":
          main()
    clojure: (defn -main [& _args] …)
    scala: |
      @main def greeter(): Unit = …
    go: func main() { … }
    java: void main() { … }
    rust: fn main() { … }
    typescript: |
      function main(): void { … }
      main();
    ruby: main if __FILE__ == $PROGRAM_NAME
