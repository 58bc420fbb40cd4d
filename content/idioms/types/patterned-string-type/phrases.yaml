- id: pattern
  code:
    rust: |
      struct Route(String);
      impl Route { fn new(text: &str) -> Option<Self> { … } }
    typescript: type Route = `/${string}`;
