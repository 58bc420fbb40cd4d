rooms = { "ana" => 204 }
%w[ana raj].each do |guest|
  if (room = rooms[guest])
    puts "#{guest} is in #{room}"
  else
    puts "#{guest} has no room"
  end
end
