class ConsoleMailer
  def deliver(to) = puts "mail to #{to}"
end

class Signup
  def initialize(mailer:)
    @mailer = mailer
  end

  def register(email) = @mailer.deliver(email.downcase)
end

Signup.new(mailer: ConsoleMailer.new).register("Ada@example.com")
