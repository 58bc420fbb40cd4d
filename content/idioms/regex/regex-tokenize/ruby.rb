token = /(?<number>\d+)|(?<name>[a-z]+)|(?<symbol>\S)/
"rate * 12".scan(token) do
  kind, text = Regexp.last_match.named_captures.compact.first
  puts "#{kind} #{text}"
end
