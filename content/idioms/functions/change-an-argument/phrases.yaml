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
    java: |
      void heal(Player player) { player.health += 25; }
      … heal(hero);
    typescript: |
      function heal(player: Player) { player.health += 25; }
      … heal(hero);
    rust: |
      fn heal(player: &mut Player) { player.health += 25; }
      … heal(&mut hero);
    ruby: |
      def heal(player)
        player.health += 25
      end
