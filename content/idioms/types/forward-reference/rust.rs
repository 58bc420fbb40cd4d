struct Team {
    members: Vec<Member>,
}

struct Member {
    leads: Option<Team>,
}

fn size(team: &Team) -> usize {
    let led = team.members.iter().filter_map(|m| m.leads.as_ref());
    team.members.len() + led.map(size).sum::<usize>()
}

fn main() {
    let inner = Team { members: vec![Member { leads: None }] };
    let members =
        vec![Member { leads: None }, Member { leads: Some(inner) }];
    println!("{}", size(&Team { members }));
}
