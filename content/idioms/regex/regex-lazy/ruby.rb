html = "<b>bold</b>"
p html.scan(/<.+>/)
p html.scan(/<.+?>/)
