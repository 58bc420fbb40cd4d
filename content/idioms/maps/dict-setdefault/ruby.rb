options = { color: false }
options[:color] = true unless options.key?(:color)
options[:pager] = true unless options.key?(:pager)
p options
