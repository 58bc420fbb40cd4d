- id: defaults
  code:
    python: |
      retries: int = 3
      tags: list[str] = field(default_factory=list)
    clojure: (map->Job (merge {:retries 3, :tags []} fields))
    scala: |
      case class Job(…, retries: Int = 3, tags: List[String] = Nil)
    go: |
      func NewJob(name string) Job { return Job{Name: name, Retries: 3} }
