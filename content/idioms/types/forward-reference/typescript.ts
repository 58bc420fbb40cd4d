type Team = { members: Member[] };
type Member = { leads?: Team };

function size(team: Team): number {
  return team.members.reduce(
    (sum, { leads }) => sum + 1 + (leads ? size(leads) : 0),
    0,
  );
}

console.log(size({ members: [{}, { leads: { members: [{}] } }] }));
