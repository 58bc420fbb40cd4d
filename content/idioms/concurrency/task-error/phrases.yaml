- id: failure
  code:
    python: |
      try: task.result() …
      except OSError as error: …
    clojure: |
      (try @task …
        (catch ExecutionException e … (ex-cause e) …))
    scala: |
      upload() …
        .recover { case e: IOException => … }
    go: |
      go func() { done <- upload() }()
      if err := <-done; err != nil { … }
    java: |
      try … { … task.get(); … }
      catch (ExecutionException e) { … e.getCause() … }
    typescript: try { await task; … } catch (error) { … }
    rust: match task.await? { Ok(()) => …, Err(error) => … }
    ruby: |
      begin
        task.join …
      rescue IOError => e …
      end
    elixir: |
      case Task.yield(task, :infinity) do …
        {:exit, {error, _stack}} -> …
      end
    erlang: |
      {Pid, Ref} = spawn_monitor(fun upload/0),
      receive … {'DOWN', Ref, process, Pid, Reason} -> … end
