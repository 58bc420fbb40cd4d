class Session
  def self.open
    session = new
    yield session
  ensure
    session&.close
  end

  def initialize = puts "connect"
  def write(text) = puts "send #{text}"
  def close = puts "disconnect"
end

Session.open { |session| session.write("ping") }
