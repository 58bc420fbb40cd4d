p "it is is in the the box".scan(/\b(\w+) \1\b/).flatten
