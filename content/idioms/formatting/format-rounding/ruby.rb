[2.675, 0.125].each do |amount|
  puts format("%.2f", amount.to_r.round(2, half: :even))
end
