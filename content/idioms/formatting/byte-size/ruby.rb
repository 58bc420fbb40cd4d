def readable(size)
  %w[B KiB MiB].each do |unit|
    return format("%.1f %s", size, unit) if size < 1024
    size = size.fdiv(1024)
  end
  format("%.1f GiB", size)
end

puts "#{readable(1536)} #{readable(5_000_000_000)}"
