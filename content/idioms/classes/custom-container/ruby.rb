class Headers
  def initialize
    @data = {}
  end

  def [](key) = @data[key.downcase]
  def key?(key) = @data.key?(key.downcase)
  def size = @data.size

  def []=(key, value)
    @data[key.downcase] = value
  end
end

h = Headers.new
h["Accept"] = "json"
puts "#{h["ACCEPT"]} #{h.key?("Host")} #{h.size}"
