p Math.sqrt(6.25)
puts "#{Math.log10(100)} #{Math.log2(8)}"
p Math.log(Math.exp(0))
