block = "    server:\n      port: 80"
margin = block.scan(/^ *(?=\S)/).min
puts block.gsub(/^#{margin}/, "").gsub(/^/, "> ")
