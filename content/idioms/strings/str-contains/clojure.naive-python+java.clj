(def subject "Re: invoice overdue")

(prn (contains? subject "invoice"))
(prn (not (contains? subject "Invoice")))
