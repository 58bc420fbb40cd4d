void main() {
    var number = Pattern.compile("\\d+");
    for (var size : List.of("12px", "top 12")) {
        IO.println(number.matcher(size).lookingAt());
    }
}
