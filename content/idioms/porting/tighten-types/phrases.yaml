- id: annotated
  label: For a type checker
  code:
    python: |
      def typed(n: int) -> int: …

- id: enforced
  label: Enforced at each call
  code:
    python: |
      checked = validate_call(config={"strict": True})(typed)
