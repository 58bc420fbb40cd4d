class PaymentError < StandardError; end
class CardExpired < PaymentError; end

begin
  raise CardExpired, "payment failed: card expired"
rescue PaymentError => e
  puts e.message
end
