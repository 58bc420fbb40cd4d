%w[save quit delete].each do |command|
  case command
  when "quit" then break
  else puts "run #{command}"
  end
end
