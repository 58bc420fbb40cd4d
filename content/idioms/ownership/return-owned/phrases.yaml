- id: part
  code:
    python: return email.lower().partition("@")[0]
    go: |
      user, _, _ := strings.Cut(strings.ToLower(email), "@")
      return user
