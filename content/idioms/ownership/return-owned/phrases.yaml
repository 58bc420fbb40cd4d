- id: part
  code:
    python: return email.lower().partition("@")[0]
    go: |
      user, _, _ := strings.Cut(strings.ToLower(email), "@")
      return user
    rust: |
      let lower = email.to_lowercase();
      lower.split('@').next().unwrap_or("").to_owned()
    typescript: return email.toLowerCase().split("@")[0];
