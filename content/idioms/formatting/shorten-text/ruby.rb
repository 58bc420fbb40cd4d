def shorten(text, limit)
  text.length <= limit ? text : "#{text[0, limit - 1]}…"
end

puts shorten("Crème brûlée recipe", 10)
puts shorten("Café crème", 10)
