use std::iter;

fn reports(boss: &str) -> &'static [&'static str] {
    match boss {
        "eva" => &["tom", "uma"],
        "tom" => &["ian"],
        _ => &[],
    }
}

fn staff(boss: &str) -> Box<dyn Iterator<Item = &str> + '_> {
    let below = reports(boss).iter().flat_map(|p| staff(p));
    Box::new(iter::once(boss).chain(below))
}

fn main() {
    println!("{:?}", staff("eva").collect::<Vec<_>>());
}
