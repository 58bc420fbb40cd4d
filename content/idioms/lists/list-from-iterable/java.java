void main() {
    var countdown = List.of("go", "set", "ready").reversed().iterator();
    var words = new ArrayList<String>();
    countdown.forEachRemaining(words::add);
    IO.println(words);
    IO.println(IntStream.range(0, 3).boxed().toList());
}
