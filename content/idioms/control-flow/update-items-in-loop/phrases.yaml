- id: set-field
  holes: { tasks: 'list[Task{name: str, done: bool}]' }
  code:
    python: |
      for task in tasks: task.done = True
      => tasks
    clojure: |
      (mapv #(assoc % :done true) tasks)
    scala: tasks.map(_.copy(done = true))
    go: |
      for i := range tasks { tasks[i].Done = true }
      => tasks
    java: |
      tasks.replaceAll(task -> new Task(task.name(), true));
      => tasks
    typescript: |
      for (const task of tasks) task.done = true;
      => tasks
    rust: |
      for task in &mut tasks { task.done = true; }
      => tasks
    ruby: tasks.each { |task| task.done = true }
