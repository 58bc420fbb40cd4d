threads = %w[home pricing].map do |page|
  Thread.new do
    sleep 0.1
    page.bytesize
  end
end
p threads.map(&:value)
