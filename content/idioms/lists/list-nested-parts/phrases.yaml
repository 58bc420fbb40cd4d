- id: parts
  code:
    clojure: |
      (let […
            [_ [x y] radius & styles] shape] …)
    common-lisp: |
      (let* (…
             (x (caadr shape)) (y (cadadr shape))
             (radius (caddr shape)) (styles (cdddr shape))) …)
