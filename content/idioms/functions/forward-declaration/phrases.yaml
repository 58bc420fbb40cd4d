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
    java: |
      String serve(int shots) { … receive(shots - 1); }
      String receive(int shots) { … }
    typescript: |
      function serve(…) … receive(shots - 1);
      … function receive(…)
    rust: |
      fn serve(…) … receive(shots - 1) …
      fn receive(…)
    ruby: |
      def serve(shots) … receive(shots - 1) end
      def receive(shots) … end
    common-lisp: |
      (defun serve (shots) … (receive (1- shots)) …)
      (defun receive (shots) …)
