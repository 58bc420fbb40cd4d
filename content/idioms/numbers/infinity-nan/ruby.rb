best = Float::INFINITY
gap = best - best
puts "#{best.infinite? == 1} #{best > 1e308}"
puts "#{gap.nan?} #{gap == gap}"
