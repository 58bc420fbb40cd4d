- id: loop
  code:
    clojure: |
      (loop [n n, result 1]
        (if (pos? n) (recur (dec n) …) result))
    common-lisp: |
      (loop with result = 1 repeat n
            do (setf result …)
            finally (return result))
