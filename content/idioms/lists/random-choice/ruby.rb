names = %w[ann bo cy di ed]
host = names.sample
winners = names.sample(3)
p names.include?(host)
p winners.uniq.size
