[[1, 4, 4, 9], [1, 9, 4]].each do |stamps|
  p stamps.each_cons(2).all? { |a, b| a <= b }
end
