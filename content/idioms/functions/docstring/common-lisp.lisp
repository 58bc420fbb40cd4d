(defun slug (title)
  "Return TITLE in a form that fits a URL."
  (substitute #\- #\Space title))

(write-line (slug "Getting Started"))
