void main() {
    var days = List.of("sun", "sun", "rain", "sun");
    var runs = new ArrayList<List<String>>();
    for (var day : days) {
        if (runs.isEmpty() || !runs.getLast().getLast().equals(day)) {
            runs.add(new ArrayList<>());
        }
        runs.getLast().add(day);
    }
    IO.println(runs);
}
