- id: group
  code:
    clojure: (if (pos? stock) (do … (dec stock)) 0)
    common-lisp: (if (plusp stock) (progn … (1- stock)) 0)
