require "date"

start, finish = Date.new(2024, 2, 28), Date.new(2024, 3, 2)
(start...finish).each { |day| puts day }
