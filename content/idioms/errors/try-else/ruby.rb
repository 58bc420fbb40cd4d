require "date"

%w[2024-02-29 2023-02-29].each do |text|
  day = Date.iso8601(text)
rescue Date::Error
  puts "no such date"
else
  puts "booked in #{day.year}"
end
