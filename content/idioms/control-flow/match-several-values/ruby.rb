def step(state, event)
  case [state, event]
  in ["locked", "coin"] then "open"
  in ["open", "push"] then "locked"
  else state
  end
end

puts step("locked", "coin")
puts step("locked", "push")
