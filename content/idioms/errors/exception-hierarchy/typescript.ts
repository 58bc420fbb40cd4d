class PaymentError extends Error {}
class CardExpired extends PaymentError {}

try {
  throw new CardExpired("payment failed: card expired");
} catch (error) {
  if (!(error instanceof PaymentError)) throw error;
  console.log(error.message);
}
