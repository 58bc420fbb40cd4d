record Options(String size, boolean iced) {
    static final Options DEFAULT = new Options("medium", false);

    Options withSize(String size) {
        return new Options(size, iced);
    }

    Options withIced(boolean iced) {
        return new Options(size, iced);
    }
}

void order(String drink, Options options) {
    IO.println(drink + " " + options.size() + " " + options.iced());
}

void main() {
    order("tea", Options.DEFAULT.withIced(true));
    order("mocha", Options.DEFAULT.withIced(true).withSize("large"));
}
