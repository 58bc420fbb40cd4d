fn check(name: &str, problems: &mut Vec<&str>) {
    if name == "root" {
        problems.push("reserved");
    }
}

fn main() {
    let mut problems = vec!["taken"];
    check("root", &mut problems);
    println!("{problems:?}");
}
