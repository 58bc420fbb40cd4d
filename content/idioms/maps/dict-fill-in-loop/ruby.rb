readings = [["hall", 18], ["loft", 12], ["hall", 21]]
peaks = readings.each_with_object({}) do |(room, temp), found|
  found[room] = [temp, found.fetch(room, temp)].max
end
p peaks
