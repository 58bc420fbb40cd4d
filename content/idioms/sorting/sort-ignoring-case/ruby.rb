files = %w[readme Makefile app TODO]
p files.sort_by(&:downcase)
