use std::collections::BTreeMap;

fn main() {
    let mut needs = BTreeMap::from([
        ("ship", vec!["test", "build"]),
        ("test", vec!["build"]),
        ("build", vec![]),
    ]);
    let mut done = Vec::new();
    while !needs.is_empty() {
        let ready: Vec<_> = needs
            .extract_if(.., |_, all| {
                all.iter().all(|n| done.contains(n))
            })
            .map(|(task, _)| task)
            .collect();
        assert!(!ready.is_empty(), "cycle");
        done.extend(ready);
    }
    println!("{done:?}");
}
