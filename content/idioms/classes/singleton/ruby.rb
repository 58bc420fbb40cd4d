require "singleton"

class Pool
  include Singleton
  attr_reader :size

  def initialize
    puts "connecting"
    @size = 4
  end
end

puts "started"
puts "#{Pool.instance.size} #{Pool.instance.size}"
