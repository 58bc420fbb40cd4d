- id: mixin
  code:
    python: |
      class Timestamped:
          updated_at = 0
          def touch(self, now): …
      class Note(Timestamped): …
