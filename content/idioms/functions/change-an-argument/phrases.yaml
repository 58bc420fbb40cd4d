- id: update-field
  code:
    python: |
      def heal(player): player.health += 25
      … heal(hero)
    clojure: |
      (defn heal [player] (update player :health + 25))
      (let [… hero (heal hero)] …)
    scala: |
      def heal(player: Player): Player = player.copy(health = …)
      … val healed = heal(hero)
    go: |
      func heal(player *Player) { player.Health += 25 }
      … heal(&hero)
