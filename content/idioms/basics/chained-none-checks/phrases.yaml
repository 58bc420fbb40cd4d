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
