void main() {
    var marks = List.of(72, 48, 90);
    IO.println(marks.stream().anyMatch(mark -> mark < 50));
    IO.println(marks.stream().allMatch(mark -> mark >= 50));
}
