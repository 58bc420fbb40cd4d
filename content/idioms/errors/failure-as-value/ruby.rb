def discount(code)
  code == "SPRING" ? [:ok, 15] : [:error, "coupon has expired"]
end

%w[SPRING WINTER].each do |code|
  case discount(code)
  in [:ok, amount] then puts "#{amount} off"
  in [:error, reason] then puts reason
  end
end
