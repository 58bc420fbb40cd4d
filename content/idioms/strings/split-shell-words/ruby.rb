require "shellwords"

line = %q(tag --note="it's done" 'My Files')
puts line.shellsplit
