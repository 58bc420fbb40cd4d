tracks = %w[intro ad song talk news outro]
puts tracks.delete_at(1)
tracks.slice!(2...4)
p tracks
