(defun route (vehicle &rest stops)
  (format t "~a calls at ~a stops~%" vehicle (length stops)))

(defparameter *stops* '("Bath" "Frome" "Wells"))
(apply #'route "bus" *stops*)
