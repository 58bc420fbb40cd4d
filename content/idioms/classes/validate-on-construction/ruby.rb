Stay = Data.define(:arrive, :leave) do
  def initialize(arrive:, leave:)
    raise ArgumentError, "must stay a night" if leave <= arrive

    super
  end
end

begin
  p Stay.new(3, 5)
  p Stay.new(5, 5)
rescue ArgumentError
  puts "rejected"
end
