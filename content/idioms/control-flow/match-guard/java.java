record Order(String side, int n) {}

void main() {
    var orders = List.of(
        new Order("buy", 5000),
        new Order("buy", 20),
        new Order("sell", 5000)
    );
    for (var order : orders) {
        IO.println(
            switch (order) {
                case Order(var side, var n) when (
                    side.equals("buy") && n > 1000
                ) -> "review " + n;
                case Order(var side, var n) -> side + " " + n;
            }
        );
    }
}
