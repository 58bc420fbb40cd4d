// hide
void charge(int order) throws IOException {
    throw new IOException("gateway is down");
}

// show
void checkout(int order) throws IOException {
    try {
        charge(order);
    } catch (IOException e) {
        IO.println("releasing order " + order);
        throw e;
    }
}

// hide
void main() {
    try {
        checkout(17);
    } catch (IOException e) {
        IO.println("caller saw: " + e.getMessage());
    }
}
