struct Stop {
    name: &'static str,
    next: usize,
}

fn main() {
    let stops: Vec<Stop> = vec![
        Stop { name: "Pier", next: 1 },
        Stop { name: "Zoo", next: 0 },
    ];
    let mut at = 0;
    for _ in 0..3 {
        println!("{}", stops[at].name);
        at = stops[at].next;
    }
}
