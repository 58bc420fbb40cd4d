fn check(name: &str, mut problems: Vec<&str>) {
    if name == "root" {
        problems.push("reserved");
    }
}

fn main() {
    let problems = vec!["taken"];
    check("root", problems);
    println!("{problems:?}");
}
