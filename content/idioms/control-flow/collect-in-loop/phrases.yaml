- id: collect
  label: Filter and collect
  code:
    clojure: (for [[item price] … :when (pos? price)] …)
    common-lisp: |
      (loop for (item price) in …
            when (plusp price) collect item …)

- id: total
  label: Total and largest
  code:
    clojure: (reduce + prices) (apply max prices)
    common-lisp: |
      (loop … sum price into total
            and maximize price into dearest …)
