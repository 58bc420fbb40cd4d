(defun with-tip (cents guests)
  (let ((tip (* guests 150)))
    (+ cents tip)))

(format t "~a~%" (with-tip 2400 3))
