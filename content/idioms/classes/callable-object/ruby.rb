Scale = Data.define(:factor) do
  def call(x) = x * factor
end

double = Scale.new(2)
p double.(21) if double.respond_to?(:call)
