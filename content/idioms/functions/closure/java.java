UnaryOperator<String> greeter(String greeting) {
    return name -> greeting + ", " + name;
}

void main() {
    var french = greeter("Salut");
    var welsh = greeter("Shwmae");
    IO.println(french.apply("Zoe"));
    IO.println(welsh.apply("Rhys"));
}
