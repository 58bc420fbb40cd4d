void main() {
    var cart = List.of("tea");
    var saved = List.<String>of();
    var coupon = "";
    var credit = 0;

    if (!cart.isEmpty()) IO.println("check out");
    if (saved.isEmpty()) IO.println("nothing saved");
    if (coupon.isEmpty()) IO.println("no coupon");
    if (credit == 0) IO.println("no credit");
    IO.println(!saved.isEmpty());
}
