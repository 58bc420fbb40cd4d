- id: extend
  label: Extend it
  code:
    python: |
      class Manager(Employee): …
    clojure: (derive ::manager ::employee)
    scala: |
      class Manager(name: String, …) extends Employee(name)
    go: type Manager struct { Employee … }

- id: super
  label: Call the parent's method
  code:
    python: super().badge()
    clojure: |
      (let [parent (get-method badge ::employee)]
        … (parent person) …)
    scala: super.badge
    go: m.Employee.Badge()
