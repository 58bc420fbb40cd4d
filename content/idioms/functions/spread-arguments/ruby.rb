def route(vehicle, *stops)
  puts "#{vehicle} calls at #{stops.size} stops"
end

stops = %w[Bath Frome Wells]
route("bus", *stops)
