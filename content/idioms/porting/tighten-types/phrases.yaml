- id: annotated
  label: For a type checker
  code:
    python: |
      def typed(n: int) -> int: …
    typescript: |
      function typed(n: number): number { … }

- id: enforced
  label: Enforced at each call
  code:
    python: |
      checked = validate_call(config={"strict": True})(typed)
    typescript: |
      const checked = (n: unknown) => typed(z.number().parse(n));
