- id: call-later
  code:
    python: |
      def serve(shots): … receive(shots - 1)
      def receive(shots): …
    clojure: |
      (declare receive)
      (defn serve [shots] … (receive (dec shots)) …)
      (defn receive [shots] …)
    scala: |
      def serve(shots: Int): String = … receive(shots - 1)
      def receive(shots: Int): String = …
    go: |
      func serve(shots int) string { … receive(shots - 1) }
      func receive(shots int) string { … }
