discount = ->(off) { ->(price) { price - off } }
puts discount.call(5).call(40)
