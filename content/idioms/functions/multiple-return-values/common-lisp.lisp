(defun ordered (a b)
  (values (min a b) (max a b)))

(multiple-value-bind (low high) (ordered 17 5)
  (format t "~a ~a~%" low high))
