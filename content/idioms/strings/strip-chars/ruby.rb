puts "00420".sub(/\A0+/, "")
puts "docs/api//".sub(%r{/+\z}, "")
puts "*_note_*".gsub(/\A[*_]+|[*_]+\z/, "")
