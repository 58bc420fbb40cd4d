void check(String name, List<String> problems) {
    if (name.equals("root")) problems.add("reserved");
}

void main() {
    var problems = new ArrayList<>(List.of("taken"));
    check("root", problems);
    IO.println(problems);
}
