[{ error: "busy" }, { user: "li", id: "7" }, {}].each do |reply|
  case reply
  in { error: } then puts "failed #{error}"
  in { user: } then puts "hello #{user}"
  else puts "unknown"
  end
end
