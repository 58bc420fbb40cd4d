(let [user "Ada"
      unread 3]
  (println "Hi #{user}, you have #{(inc unread)} messages"))
