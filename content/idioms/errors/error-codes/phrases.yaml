- id: status
  code:
    python: |
      class BadName(AppError):
          status = 400
      …
      except AppError as error: … error.status …
