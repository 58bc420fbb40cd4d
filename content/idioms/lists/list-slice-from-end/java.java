void main() {
    var builds = List.of(101, 102, 103, 104);
    var size = builds.size();
    IO.println(builds.subList(Math.max(0, size - 2), size));
    IO.println(builds.subList(0, Math.max(0, size - 1)));
}
