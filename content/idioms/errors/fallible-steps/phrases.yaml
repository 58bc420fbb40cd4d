- id: chain
  code:
    python: |
      team = find(teams, user)
      lead = find(leads, team)
    clojure: |
      (let [team (lookup teams user)
            lead (lookup leads team)] …)
    scala: |
      for
        team <- find(teams, user)
        lead <- find(leads, team)
      yield …
    go: |
      team, err := find(teams, user)
      if err != nil { return "", err }
      lead, err := find(leads, team)
      if err != nil { return "", err }
