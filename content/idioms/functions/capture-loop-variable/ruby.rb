buttons = 3.times.map { |i| -> { puts "button #{i}" } }
buttons.each(&:call)
