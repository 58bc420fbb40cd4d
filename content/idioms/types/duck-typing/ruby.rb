require "stringio"

# hide
File.write("note.txt", "from disk")
# show
def shout(source) = source.read.upcase

puts shout(StringIO.new("from memory"))
File.open("note.txt") { puts shout(it) }
