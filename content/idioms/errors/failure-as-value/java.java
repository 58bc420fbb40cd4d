sealed interface Discount {}

record Granted(int amount) implements Discount {}

record Refused(String reason) implements Discount {}

Discount discount(String code) {
    if (code.equals("SPRING")) return new Granted(15);
    return new Refused("coupon has expired");
}

void main() {
    for (var code : List.of("SPRING", "WINTER")) {
        IO.println(
            switch (discount(code)) {
                case Granted(int amount) -> amount + " off";
                case Refused(String reason) -> reason;
            }
        );
    }
}
