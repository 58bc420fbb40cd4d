class PaymentException extends Exception {

    PaymentException(String reason) {
        super("payment failed: " + reason);
    }
}

class CardExpired extends PaymentException {

    CardExpired() {
        super("card expired");
    }
}

void main() {
    try {
        throw new CardExpired();
    } catch (PaymentException e) {
        IO.println(e.getMessage());
    }
}
