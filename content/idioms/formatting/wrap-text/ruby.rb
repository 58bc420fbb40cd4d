text = "The night train to Vienna leaves from platform nine"
puts text.scan(/\S.{0,19}(?<=\S)(?!\S)|\S+/)
