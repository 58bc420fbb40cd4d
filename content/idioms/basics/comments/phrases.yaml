- id: line
  label: A comment
  code:
    python: |
      # Ports to probe, in order.
    clojure: |
      ;; Ports to probe, in order.
    scala: |
      // Ports to probe, in order.
    go: |
      // Ports to probe, in order.
    java: |
      // Ports to probe, in order.
    typescript: |
      // Ports to probe, in order.
    rust: |
      // Ports to probe, in order.
    ruby: |
      # Ports to probe, in order.
    common-lisp: |
      ;;; Ports to probe, in order.

- id: switch-off
  label: Code that is switched off
  code:
    python: |
      # 8080,
    clojure: |
      #_8080
    scala: |
      /* 8080, */
    go: |
      /* 8080, */
    java: |
      /* 8080, */
    typescript: |
      // 8080,
    rust: |
      // 8080,
    ruby: |
      # 8080,
