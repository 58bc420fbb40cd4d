sealed interface Payment permits Card, Transfer {}

record Card(String last4) implements Payment {}

record Transfer(String bank) implements Payment {}

String label(Payment payment) {
    return switch (payment) {
        case Card(var last4) -> "card " + last4;
        case Transfer(var bank) -> "via " + bank;
    };
}

void main() {
    IO.println(label(new Card("4242")));
    IO.println(label(new Transfer("ING")));
}
