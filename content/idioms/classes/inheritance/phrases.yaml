- id: extend
  label: Extend it
  code:
    python: |
      class Manager(Employee): …
    clojure: (derive ::manager ::employee)
    scala: |
      class Manager(name: String, …) extends Employee(name)
    go: type Manager struct { Employee … }
    java: class Manager extends Employee { … }
    typescript: class Manager extends Employee { … }
    rust: |
      struct Manager { employee: Employee, … }
    ruby: class Manager < Employee … end
    common-lisp: (defclass manager (employee) …)

- id: super
  label: Call the parent's method
  code:
    python: super().badge()
    clojure: |
      (let [parent (get-method badge ::employee)]
        … (parent person) …)
    scala: super.badge
    go: m.Employee.Badge()
    java: super.badge()
    typescript: super.badge()
    rust: self.employee.badge()
    ruby: |
      def badge = "#{super}, leads #{@team}"
    common-lisp: (call-next-method)
