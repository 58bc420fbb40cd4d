puts "3 items for $42"[/(?<=\$)\d+/]
