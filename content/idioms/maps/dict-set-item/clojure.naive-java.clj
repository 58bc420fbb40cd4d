(def seats {"ann" 12})

(.put seats "bo" 14)
(.put seats "ann" 3)
(prn seats)
