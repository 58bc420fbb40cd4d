entry = ["ann", 31, true].freeze
p entry
p entry[1]
p entry == ["ann", 31, true]
