fn require(
    role: &str,
    handler: impl Fn(&str) -> String,
) -> impl Fn(&str) -> String {
    move |user| {
        if user == role { handler(user) } else { "denied".into() }
    }
}

fn main() {
    let purge =
        require("admin", |user| format!("purged by {user}"));
    println!("{}", purge("admin"));
    println!("{}", purge("guest"));
}
