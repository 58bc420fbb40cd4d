class Report
  def heading = "# #{title}"
  def title = "Untitled"
end

class Sales < Report
  def title = "Sales"
end

puts Report.new.heading, Sales.new.heading
