void main() {
    IO.println(List.of("red, green ;blue,black".split("\\s*[,;]\\s*")));
}
