times = [9.0, 1.0, 3.0, 1.0].sort
n = times.size
mean = times.sum.fdiv(n)
median = (times[(n - 1) / 2] + times[n / 2]) / 2.0
stdev = Math.sqrt(times.sum { (it - mean)**2 } / (n - 1))
puts "#{mean} #{median} #{stdev.round(2)}"
