fibs = Enumerator.produce([0, 1]) { |a, b| [b, a + b] }
p fibs.lazy.map(&:first).first(8)
