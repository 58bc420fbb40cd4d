void main() {
    IO.println(new StringBuilder("go🚀up").reverse());
}
