Shard = Data.define(:name) do
  def close = puts "close #{name}"
end

shards = []
begin
  %w[eu us asia].each { shards << Shard.new(it) }
  puts "query #{shards.size}"
ensure
  shards.reverse_each(&:close)
end
