def describe(value)
  case value
  when Integer then "number #{value + 1}"
  when String then "text #{value}"
  else "something else"
  end
end

[41, "hello", 2.5].each { puts describe(it) }
