fn main() {
    let lines: Vec<&str> = "eggs\nmilk".lines().collect();
    println!("{}", lines.len());
    for line in &lines {
        println!("{line}");
    }
}
