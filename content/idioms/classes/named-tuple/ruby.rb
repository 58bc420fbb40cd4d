Size = Data.define(:width, :height)

size = Size.new(width: 640, height: 480)
p size.width
size => { width:, height: }
p width * height
