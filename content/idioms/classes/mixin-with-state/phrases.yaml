- id: mixin
  code:
    python: |
      class Timestamped:
          updated_at = 0
          def touch(self, now): …
      class Note(Timestamped): …
    typescript: |
      function Timestamped<T extends Constructor>(Base: T) {
        return class extends Base { … };
      }
    rust: |
      trait Timestamped {
          fn updated_at_mut(&mut self) -> &mut u64;
          fn touch(&mut self, now: u64) { … }
      }
