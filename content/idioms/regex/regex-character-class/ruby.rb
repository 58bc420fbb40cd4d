puts "Help (live) [1965]".gsub(/[()\[\]]/, "")
