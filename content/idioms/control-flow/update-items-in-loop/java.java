class Task {

    final String name;
    boolean done;

    Task(String name) {
        this.name = name;
    }
}

void main() {
    var tasks = List.of(new Task("pack"), new Task("ship"));
    for (var task : tasks) task.done = true;
    IO.println(
        tasks
            .stream()
            .map(task -> task.done)
            .toList()
    );
}
