puts "the well-known ROAD home".gsub(/\p{L}+/, &:capitalize)
