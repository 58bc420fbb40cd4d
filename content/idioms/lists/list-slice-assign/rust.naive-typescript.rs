fn main() {
    let mut steps = vec!["fetch", "cc", "ld", "test", "ship"];
    steps.splice(1..2, ["build"]);
    println!("{steps:?}");
}
