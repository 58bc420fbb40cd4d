void main() {
    IO.println(List.of("api.example.org".split("\\.")));
    IO.println(List.of("GET|/home".split(Pattern.quote("|"))));
}
