def render(value)
  case value
  when String then "'#{value}'"
  when true, false then value ? "1" : "0"
  else value.to_s
  end
end

puts "#{render("Rome")} #{render(true)} #{render(42)}"
