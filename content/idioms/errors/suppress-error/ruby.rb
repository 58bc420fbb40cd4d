begin
  File.delete("stale.lock")
rescue Errno::ENOENT
  # Already gone.
end
puts "ready"
