void main() {
    var offer = "Only PRICE! Yes, PRICE.";
    IO.println(offer.replace("PRICE", "$5"));
}
