fn greeter(greeting: String) -> impl Fn(&str) -> String {
    |name| format!("{greeting}, {name}")
}

fn main() {
    let french = greeter("Salut".into());
    let welsh = greeter("Shwmae".into());
    println!("{}", french("Zoe"));
    println!("{}", welsh("Rhys"));
}
