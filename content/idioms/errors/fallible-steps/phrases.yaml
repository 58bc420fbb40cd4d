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
    java: |
      var team = find(teams, user);
      var lead = find(leads, team);
    typescript: |
      const team = find(teams, user);
      const lead = find(leads, team);
    rust: |
      let team = find(TEAMS, user)?;
      let lead = find(LEADS, team)?;
    ruby: |
      team = TEAMS.fetch(user)
      lead = LEADS.fetch(team)
    elixir: |
      with {:ok, team} <- find(@teams, user),
           {:ok, lead} <- find(@leads, team) do … end
    erlang: |
      maybe
          {ok, Team} ?= find(teams(), User), …
      end
    fsharp: find teams user |> Result.bind (fun team -> …)
    haskell: |
      team <- find teams user
      lead <- find leads team
