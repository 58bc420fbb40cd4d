def median(items) = items.sort[items.size / 2]

p median([9, 2, 5])
puts median(%w[pear fig apple])
