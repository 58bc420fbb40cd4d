const teams = { ops: ["Ann", "Bot"], dev: ["Cy"] };
const teamOf = new Map(
  Object.entries(teams).flatMap(([team, members]) =>
    members
      .map((member) => [member.toLowerCase(), team] as const)
      .filter(([login]) => login !== "bot"),
  ),
);
console.log(teamOf);
