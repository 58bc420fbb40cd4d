rows = [%w[NAME STATE], %w[scheduler up], %w[db down]]
width = rows.map { |name, _| name.length }.max
rows.each { |name, state| puts "#{name.ljust(width)}  #{state}" }
