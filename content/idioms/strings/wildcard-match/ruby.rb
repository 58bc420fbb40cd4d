names = %w[intro.md intro~.md docs/api.md logo.png]
p names.select { |name| File.fnmatch?("*[!~].md", name) }
