(defun receipt (cents)
  (flet ((tax (amount) (truncate amount 5))
         (line (label amount) (format t "~a ~a~%" label amount)))
    (line "net" cents)
    (line "tax" (tax cents))))

(receipt 1500)
