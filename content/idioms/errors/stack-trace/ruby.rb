def average(total, count) = total / count

begin
  average(10, 0)
rescue ZeroDivisionError => e
  trace = e.full_message(highlight: false)
  p trace.include?("average")
end
