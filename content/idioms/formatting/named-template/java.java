void main() {
    var template = "Dear {name}, order {order} has shipped.";
    var values = Map.of("name", "Ada", "order", "A-17");
    IO.println(
        Pattern.compile("\\{(\\w+)}")
            .matcher(template)
            .replaceAll(m ->
                Matcher.quoteReplacement(values.get(m.group(1)))
            )
    );
}
