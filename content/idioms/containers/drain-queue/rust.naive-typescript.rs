fn main() {
    let mut pending = vec!["scan", "spam", "print"];
    for &job in &pending {
        if job == "scan" {
            pending.push("mail");
        }
        if job != "spam" {
            println!("{job}");
        }
    }
}
