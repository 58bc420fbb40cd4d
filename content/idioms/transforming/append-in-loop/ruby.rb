lines = [" milk", "# fruit", "figs "]
items = lines.reject { it.start_with?("#") }.map(&:strip)
p items
