- id: loop
  code:
    clojure: |
      (loop [n n, result 1]
        (if (pos? n) (recur (dec n) …) result))
    common-lisp: |
      (loop with result = 1 repeat n
            do (setf result …)
            finally (return result))
    java: |
      long result = 1;
      for (int i = 0; i < n; i++) result *= base;
    ruby: |
      result = 1
      n.times { result *= base }
