version = "1.5"
p "v1.5 v125 v1x5".scan(/v#{Regexp.escape(version)}/)
