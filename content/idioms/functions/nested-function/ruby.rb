def ways(stairs, longest)
  climb = lambda do |left|
    return 1 if left.zero?
    (1..[left, longest].min).sum { climb.call(left - it) }
  end
  climb.call(stairs)
end

puts ways(4, 2)
