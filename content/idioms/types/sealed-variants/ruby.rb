Card = Data.define(:last4)
Transfer = Data.define(:bank)

def label(payment)
  case payment
  in Card(last4:) then "card #{last4}"
  in Transfer(bank:) then "via #{bank}"
  end
end

puts label(Card.new("4242"))
puts label(Transfer.new("ING"))
