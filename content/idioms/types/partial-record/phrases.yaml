- id: patch
  code:
    python: |
      class Patch(TypedDict, total=False): …
      replace(base, **patch)
