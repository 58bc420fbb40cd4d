def with_tip(cents, guests)
  tip = guests * 150
  cents + tip
end

puts with_tip(2400, 3)
