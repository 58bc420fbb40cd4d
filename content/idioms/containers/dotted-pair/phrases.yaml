- id: pair
  code:
    common-lisp: (let ((size (cons 640 480))) … (car size) (cdr size) …)
    clojure: (let [size [640 480]] … (first size) (second size) …)
