(defun summarize (value)
  (typecase value
    (integer (format nil "number ~d" (1+ value)))
    (string (format nil "text ~a" value))
    (t "something else")))

(dolist (value '(41 "hello" 2.5))
  (write-line (summarize value)))
