- id: cancel
  code:
    python: task.cancel()
    clojure: (future-cancel task)
    scala: fiber.cancel
    go: |
      ctx, cancel := context.WithCancel(context.Background()) …
      select { … case <-ctx.Done(): } …
      cancel()
    java: task.interrupt();
    typescript: |
      const task = watch(controller.signal);
      controller.abort();
    rust: task.abort();
