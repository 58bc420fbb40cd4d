fn main() {
    let (mut home, mut away) = ("Leeds", "York");
    std::mem::swap(&mut home, &mut away);
    println!("{home} {away}");
}
