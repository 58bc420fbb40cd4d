[["buy", 5000], ["buy", 20], ["sell", 5000]].each do |order|
  case order
  in ["buy", n] if n > 1000 then puts "review #{n}"
  in [side, n] then puts "#{side} #{n}"
  end
end
