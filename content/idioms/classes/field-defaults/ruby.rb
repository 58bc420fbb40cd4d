Job = Data.define(:name, :retries, :tags) do
  def initialize(name:, retries: 3, tags: []) = super
end

p Job.new("backup")
p Job.new(name: "deploy", retries: 0)
