class OutOfStock extends Exception {

    final int left;

    OutOfStock(int left) {
        super("only " + left + " left");
        this.left = left;
    }
}

int reserve(int count, int stock) throws OutOfStock {
    if (count > stock) throw new OutOfStock(stock);
    return stock - count;
}

void main() {
    try {
        IO.println(reserve(5, 3));
    } catch (OutOfStock e) {
        IO.println("offer " + e.left + " instead");
    }
}
