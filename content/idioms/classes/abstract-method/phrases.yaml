- id: declare
  label: Require it
  code:
    python: |
      class Plan(ABC):
          @abstractmethod
          def cost(self, users): ...
    clojure: (defprotocol Plan (cost [plan users]))
    scala: |
      trait Plan:
        def cost(users: Int): Int
    go: type Plan interface{ Cost(users int) int }

- id: implement
  label: Provide it
  code:
    python: |
      class Flat(Plan):
          def cost(self, users): …
    clojure: |
      (defrecord Flat []
        Plan
        (cost [_ _users] …))
    scala: |
      class Flat extends Plan:
        def cost(users: Int) = …
    go: func (Flat) Cost(int) int { … }
