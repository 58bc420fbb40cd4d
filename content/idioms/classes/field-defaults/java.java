record Job(String name, int retries, List<String> tags) {
    Job(String name) {
        this(name, 3);
    }

    Job(String name, int retries) {
        this(name, retries, List.of());
    }
}

void main() {
    IO.println(new Job("backup"));
    IO.println(new Job("deploy", 0));
}
