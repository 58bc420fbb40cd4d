use std::collections::BTreeMap;

fn main() {
    let teams = [("ops", vec!["Ann", "Bot"]), ("dev", vec!["Cy"])];
    let team_of: BTreeMap<_, _> = teams
        .iter()
        .flat_map(|(team, members)| {
            members.iter().map(move |m| (m.to_lowercase(), team))
        })
        .filter(|(login, _)| login != "bot")
        .collect();
    println!("{team_of:?}");
}
