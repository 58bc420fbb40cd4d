- id: two-lookups
  holes: { teams: 'map[str, str]', leads: 'map[str, str]', person: str }
  like: { teams: [{ ana: ops, bo: web }, { ana: '' }], leads: [{ ops: kim }, { ops: kim, web: '', '': lee }], person: [ana, bo, cy] }
  code:
    python: |
      team = teams.get(person)
      lead = None if team is None else leads.get(team)
      => lead
    clojure: (some-> person teams leads)
    scala: teams.get(person).flatMap(leads.get)
    go: |
      var lead string
      team, ok := teams[person]
      if ok { lead, ok = leads[team] }
      => lead, ok
    java: Optional.ofNullable(teams.get(person)).map(leads::get)
    typescript: |
      const team = teams.get(person);
      const lead = team === undefined ? undefined : leads.get(team);
      => lead
    rust: teams.get(person).and_then(|team| leads.get(team))
    ruby: TEAMS[person]&.then { LEADS[it] }
    elixir: |
      with {:ok, team} <- Map.fetch(teams, person),
           {:ok, lead} <- Map.fetch(leads, team) do … end
    fsharp: teams.TryFind person |> Option.bind leads.TryFind
    haskell: |
      team <- Map.lookup person teams
      lead <- Map.lookup team leads
