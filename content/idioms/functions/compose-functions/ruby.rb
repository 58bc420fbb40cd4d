triple = ->(price) { price * 3 }
add_postage = ->(price) { price + 4 }

checkout = triple >> add_postage
puts checkout.call(30)
