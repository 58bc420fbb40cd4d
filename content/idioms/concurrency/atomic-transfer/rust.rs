use std::sync::Mutex;
use std::thread;

struct Balances {
    checking: u32,
    savings: u32,
}

fn save(balances: &Mutex<Balances>, amount: u32) {
    let mut held = balances.lock().unwrap();
    if held.checking >= amount {
        held.checking -= amount;
        held.savings += amount;
    }
}

fn main() {
    let shared = Mutex::new(Balances { checking: 100, savings: 0 });
    thread::scope(|scope| {
        for _ in 0..5 {
            scope.spawn(|| save(&shared, 30));
        }
    });
    let end = shared.into_inner().unwrap();
    println!("{} {}", end.checking, end.savings);
}
