use std::collections::BTreeMap;

fn main() {
    let plan = BTreeMap::from([("mon", vec!["gym", "shop"])]);
    let mut draft = plan.clone();
    if let Some(jobs) = draft.get_mut("mon") {
        jobs[0] = "swim";
    }
    println!("{plan:?}");
    println!("{draft:?}");
}
