fn main() {
    let systems = ["linux", "mac"];
    let chips = ["x86", "arm"];
    let targets: Vec<_> = systems
        .into_iter()
        .flat_map(|system| chips.map(|chip| (system, chip)))
        .filter(|&target| target != ("mac", "x86"))
        .collect();
    println!("{targets:?}");
}
