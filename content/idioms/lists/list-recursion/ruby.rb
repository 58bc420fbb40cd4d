def sum_squares(xs)
  case xs
  in [] then 0
  in [x, *rest] then x * x + sum_squares(rest)
  end
end

p sum_squares([1, 2, 3])
p sum_squares([])
