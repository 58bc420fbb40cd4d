- id: guard
  code:
    python: |
      def is_upload(item: Upload | Link) -> TypeIs[Upload]: …
