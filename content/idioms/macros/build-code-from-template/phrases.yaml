- id: template
  code:
    clojure: |
      `(~'under ~limit (~'total ~@prices))
    common-lisp: |
      `(under ,limit (total ,@prices))
